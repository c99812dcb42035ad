package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.conformance.suite.Site.Browser;
import dev.counterfoil.harness.Platform;
import java.net.URLEncoder;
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

    @Test
    void failsAnAjaxRequestOfAFacesPageWhoseSessionHasEnded() throws Exception {
        Browser browser = sites.get(Mechanism.JAKARTA_CUSTOM_FORM).open();
        String page = browser.get("/page.xhtml").reply().body();
        String state = page.replaceAll("(?s).*name=\"jakarta.faces.ViewState\"[^>]*value=\"([^\"]*)\".*", "$1");
        String form =
                "form=form&jakarta.faces.partial.ajax=true&jakarta.faces.ViewState=" + URLEncoder.encode(state, UTF_8);

        assertThatRecord(browser.send(ajax(form)).record()).has("event.outcome", "success");
        browser.post("/account/invalidate", "");
        assertThatRecord(browser.send(ajax(form)).record())
                .has("http.response.status_code", 200)
                .has("event.outcome", "failure")
                .has("error.type", "jakarta.faces.application.ViewExpiredException");
    }

    private static Request ajax(String form) {
        return Request.post("/page.xhtml", "application/x-www-form-urlencoded", form)
                .header("Faces-Request", "partial/ajax");
    }
}
