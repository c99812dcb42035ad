package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.conformance.suite.Site.Browser;
import dev.counterfoil.conformance.suite.Site.Visit;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Server;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The security events of form and Basic authentication, on every runtime that has those. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class LoginConformance {
    private static final List<String> OPTIONS = List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private Tokens tokens;
    private Platform platform;
    private Server server;

    abstract List<Site> formSites();

    abstract List<Site> basicSites();

    abstract List<Site> allSites();

    public Tokens tokens() {
        return tokens;
    }

    Server start(Platform platform, Path application, Path workDir) throws Exception {
        this.platform = platform;
        tokens = new Tokens();
        Map<String, String> settings = Map.ofEntries(
                Map.entry(Platform.USERS, "true"),
                Map.entry("counterfoil.sinks", "journal"),
                Map.entry("mp.jwt.verify.issuer", "conformance"),
                Map.entry("mp.jwt.verify.publickey", tokens.publicKey()));
        server = Server.start(platform, application, workDir, OPTIONS, settings);
        return server.awaitReady();
    }

    @AfterAll
    void stopAndCheckTheWholeTrail() {
        server.close();

        assertThat(allSites())
                .allSatisfy(site -> assertThat(
                                site.journal().find(record -> record.json().contains(SECRET)).stream()
                                        .map(AuditRecord::json))
                        .isEmpty());
        assertThat(server.log()).doesNotContain("Counterfoil failed");
    }

    @ParameterizedTest
    @MethodSource("allSites")
    void recordsAVisitorWhoIsAskedToLogIn(Site site) throws Exception {
        Visit visit = site.open().get("/staff");

        assertThat(visit.events()).containsExactly("unauthenticated");
        assertThatRecord(visit.record()).has("event.outcome", "failure").has("client.ip", "127.0.0.1");
    }

    @ParameterizedTest
    @MethodSource("allSites")
    void recordsNoEventForAPageThatIsOpenToAll(Site site) throws Exception {
        assertThat(site.open().get("/account/name").events()).isEmpty();
        assertThat(site.open().get("/login.html").events()).isEmpty();
        assertThat(site.open().get("/").events()).isEmpty();
        assertThat(site.open().post("/account/logout", "").events()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formSites")
    void followsASessionFromAWrongPasswordToItsLogout(Site site) throws Exception {
        Browser browser = site.open();
        browser.get("/staff");

        Visit failure = browser.submitForm("clerk", SECRET + "-wrong");
        Visit login = browser.submitForm("clerk", SECRET);
        Visit page = browser.get("/staff");

        assertThat(page.reply().body()).isEqualTo("clerk");
        assertThat(failure.events()).containsExactly("login_failed (clerk)");
        assertThatRecord(failure.record()).has("event.outcome", "failure");
        assertThat(login.events()).containsExactly("login clerk");
        assertThatRecord(login.record()).has("event.outcome", "success").has("counterfoil.security", "login");
        assertThat(page.events()).isEmpty();
        assertThat(browser.get("/admin").events()).containsExactly(containersDenialOf("clerk"));
        assertThat(browser.post("/account/logout", "").events()).containsExactly("logout clerk");
        assertThat(browser.get("/staff").events()).containsExactly("unauthenticated");
    }

    @ParameterizedTest
    @MethodSource("formSites")
    void recordsWhatBecomesOfAFormThatNoPageAskedFor(Site site) throws Exception {
        Browser browser = site.open();

        List<String> events = browser.submitForm("clerk", SECRET).events();

        boolean loggedIn = browser.get("/staff").reply().body().equals("clerk")
                || Difference.FORGETS_UNASKED_LOGIN.appliesTo(platform);
        assertThat(events).containsExactly(loggedIn ? "login clerk" : "login_failed (clerk)");
    }

    @ParameterizedTest
    @MethodSource("formSites")
    void takesNoWrongPasswordForALoginOfTheUserWhoIsLoggedIn(Site site) throws Exception {
        for (String name : List.of("cashier", "clerk")) {
            assertThat(site.open().logIn().submitForm(name, "guess").events())
                    .noneMatch(event -> event.startsWith("login "));
        }
    }

    @ParameterizedTest
    @MethodSource("formSites")
    void hidesAPasswordThatIsTypedAsTheName(Site site) throws Exception {
        Browser browser = site.open();
        browser.get("/staff");

        assertThat(browser.submitForm(SECRET, "clerk").events()).containsExactly("login_failed (***)");
    }

    @ParameterizedTest
    @MethodSource("basicSites")
    void recordsOneLoginForAPasswordThatComesWithEachRequest(Site site) throws Exception {
        assertThat(basic(site, "/staff", "cashier", SECRET + "-wrong").events())
                .containsExactly("login_failed (cashier)");
        assertThat(basic(site, "/staff", "cashier", SECRET).events()).containsExactly("login cashier");
        assertThat(basic(site, "/staff", "cashier", SECRET).events()).isEmpty();
        assertThat(basic(site, "/admin", "cashier", SECRET).events()).containsExactly(containersDenialOf("cashier"));
    }

    @ParameterizedTest
    @MethodSource("basicSites")
    void givesALoginItsOwnRecordWhenItsRequestIsDenied(Site site) throws Exception {
        basic(site, "/staff", "cashier", "guess");

        Visit visit = basic(site, "/admin", "cashier", SECRET);

        if (Difference.FORGETS_DENIED_USER.appliesTo(platform)) {
            assertThat(visit.events()).containsExactly("denied");
            return;
        }
        assertThat(visit.events()).containsExactly("login cashier", "denied cashier");
        assertThatRecord(site.journal()
                        .await(having("counterfoil.parent", visit.record().id())))
                .has("counterfoil.kind", "event")
                .has("event.action", "login")
                .has("event.outcome", "success");
    }

    public String containersDenialOf(String user) {
        return Difference.FORGETS_DENIED_USER.appliesTo(platform) ? "denied" : "denied " + user;
    }

    static Visit basic(Site site, String path, String name, String password) throws Exception {
        return site.open().send(Request.get(path).basic(name, password));
    }
}
