package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.conformance.suite.Site.Browser;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The logins of a servlet container, which runs one WAR for each mechanism. */
abstract class ServletLoginConformance extends LoginConformance {
    final Map<Mechanism, Site> sites = new EnumMap<>(Mechanism.class);

    private final Platform platform;
    private final List<Mechanism> mechanisms;

    ServletLoginConformance(Platform platform, Mechanism... mechanisms) {
        this.platform = platform;
        this.mechanisms = List.of(mechanisms);
    }

    @BeforeAll
    void deploy() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target", platform.name().toLowerCase(Locale.ROOT) + "-logins"));
        Path wars = Files.createDirectory(dir.resolve("wars"));
        for (Mechanism mechanism : mechanisms) {
            mechanism.writeWar(wars);
        }
        Server server = start(platform, wars, dir);
        for (Mechanism mechanism : mechanisms) {
            String action = mechanism == Mechanism.JAKARTA_CUSTOM_FORM ? "/sign-in" : "/j_security_check";
            JournalView journal = new JournalView(dir.resolve(mechanism.site()));
            sites.put(mechanism, new Site(server, "/" + mechanism.site(), journal, action));
        }
    }

    @Override
    List<Site> formSites() {
        return sitesOf(Mechanism.FORM, Mechanism.JAKARTA_FORM, Mechanism.JAKARTA_CUSTOM_FORM);
    }

    @Override
    List<Site> basicSites() {
        return sitesOf(Mechanism.BASIC, Mechanism.JAKARTA_BASIC);
    }

    @Override
    List<Site> allSites() {
        return List.copyOf(sites.values());
    }

    @Test
    void followsTheLoginsOfTheServletApi() throws Exception {
        Browser browser = sites.get(Mechanism.FORM).open();

        assertThat(browser.post("/account/login", "name=clerk&password=guess").events())
                .containsExactly("login_failed (clerk)");
        assertThat(browser.post("/account/login", "name=clerk&password=" + SECRET)
                        .events())
                .containsExactly("login clerk");
        assertThat(browser.post("/account/switch", "name=cashier&password=" + SECRET)
                        .events())
                .containsExactly("logout clerk", "login cashier");
    }

    @ParameterizedTest
    @MethodSource("formSites")
    void recordsTheEndOfASessionAsALogoutIfItIsOne(Site site) throws Exception {
        Browser browser = site.open().logIn();

        List<String> events = browser.post("/account/invalidate", "").events();

        boolean stillIn = browser.get("/staff").reply().body().equals("clerk");
        assertThat(events).isEqualTo(stillIn ? List.of() : List.of("logout clerk"));
    }

    @Test
    void takesNoFormForAFailedLoginWhereThereIsNoFormAuthentication() throws Exception {
        assertThat(sites.get(Mechanism.BASIC).open().submitForm("clerk", SECRET).events())
                .doesNotContain("login_failed (clerk)");
    }

    private List<Site> sitesOf(Mechanism... wanted) {
        return Stream.of(wanted).map(sites::get).filter(Objects::nonNull).toList();
    }
}
