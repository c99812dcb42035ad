package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.conformance.suite.Site.Visit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The security events of bearer tokens and {@code @RolesAllowed}, which take a full runtime. */
interface RoleCases {
    Site bearerSite();

    Tokens tokens();

    String containersDenialOf(String user);

    @Test
    default void namesNobodyForATokenThatIsNotGenuine() throws Exception {
        String forged = new Tokens().forClerk();

        for (String path : List.of("/staff", "/api/admins")) {
            assertThat(bearer(path, forged).events()).containsExactly("login_failed");
        }
    }

    @Test
    default void recordsOneLoginForATokenThatComesWithEachRequest() throws Exception {
        String token = tokens().forUser("porter");

        assertThat(bearer("/staff", token).events()).containsExactly("login porter");
        assertThat(bearer("/staff", token).events()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("allSites")
    default void recordsAVisitorWhomAResourceRefuses(Site site) throws Exception {
        assertThat(site.open().get("/api/admins").events()).containsExactly("unauthenticated");
    }

    @ParameterizedTest
    @MethodSource("formSites")
    default void recordsAUserWhomAResourceRefuses(Site site) throws Exception {
        assertThat(site.open().logIn().get("/api/admins").events()).containsExactly("denied clerk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin", "/api/admins", "/api/bean"})
    default void recordsATokenThatLacksTheRole(String path) throws Exception {
        Visit visit = asClerk(path);

        assertThat(visit.events())
                .containsExactly(path.equals("/admin") ? containersDenialOf("clerk") : "denied clerk");
        assertThatRecord(visit.record()).has("counterfoil.security", "denied").has("event.category", "[\"iam\"]");
    }

    @Test
    default void givesADenialThatTheApplicationGetsOverItsOwnRecord() throws Exception {
        Visit visit = asClerk("/api/recovered");

        assertThat(visit.reply().body()).isEqualTo("made do");
        assertThat(visit.events()).containsExactly("denied clerk");
        assertThatRecord(visit.record()).has("event.outcome", "success").lacks("counterfoil.security");
    }

    /** Sends a request with a token that has been used before. */
    default Visit asClerk(String path) throws Exception {
        bearer("/staff", tokens().forClerk());
        return bearer(path, tokens().forClerk());
    }

    private Visit bearer(String path, String token) throws Exception {
        return bearerSite().open().send(Request.get(path).header("Authorization", "Bearer " + token));
    }
}
