package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.conformance.suite.Site.Browser;
import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Test;

/** The logins of a Jakarta EE server: the servlet container's, Jakarta Security's and MicroProfile JWT's. */
abstract class EnterpriseLoginConformance extends ServletLoginConformance implements RoleCases {
    EnterpriseLoginConformance(Platform platform) {
        super(platform, Mechanism.values());
    }

    @Override
    public Site bearerSite() {
        return sites.get(Mechanism.BEARER);
    }

    @Test
    void followsALoginAndALogoutThroughTheRequestThatCdiInjects() throws Exception {
        Browser browser = sites.get(Mechanism.FORM).open();

        assertThat(browser.post("/api/login?name=clerk&password=" + SECRET, "").events())
                .containsExactly("login clerk");
        assertThat(browser.post("/api/logout", "").events()).containsExactly("logout clerk");
    }

    @Test
    void marksTheCallThatAnEnterpriseBeanRefusesOutsideARequest() throws Exception {
        asClerk("/api/background?errand=nightly");

        assertThatRecord(bearerSite().journal().await(having("counterfoil.arguments.errand", "nightly")))
                .has("counterfoil.security", "denied")
                .has("user.name", "clerk");
    }
}
