package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Server;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** What applications, their clients and their gateways do that loggers tend to get wrong. */
interface HabitCases extends Cases {
    @Test
    default void followsTheMethodThatAFilterPutsInThePlaceOfTheOneSent() throws Exception {
        Request request = new Request("POST", "/habits/things/7").header("X-HTTP-Method-Override", "DELETE");

        assertThatRecord(app().compare(request).record())
                .has("event.action", "DELETE /habits/things/{id}")
                .has("http.request.method", "POST");
        assertThat(app().allOf(request))
                .as("the durable rule's start record")
                .filteredOn(having("counterfoil.phase", "start"))
                .hasSize(1);
    }

    @Test
    default void writesNothingIntoAResponseThatTheApplicationSendsAgain() throws Exception {
        app().compare(Request.get("/habits/constant"));
        app().compare(Request.get("/habits/constant"));

        assertThat(app().compare(Request.get("/habits/constant/headers"))
                        .reply()
                        .body())
                .doesNotContain("X-Request-Id");
    }

    @Test
    default void leavesTheApplicationsOwnRequestIdInItsReply() throws Exception {
        HttpResponse<String> reply = app().send(Request.get("/habits/own-id"), app().audited);

        assertThat(reply.headers().allValues("X-Request-Id")).containsExactly("the-applications-own");
    }

    @Test
    default void givesEachSendingOfOneInvocationItsOwnRecordAndId() throws Exception {
        for (int i = 0; i < 3; i++) {
            Request request = Request.get(relayTo("again"));

            assertThat(app().send(request).reply().body()).isEqualTo(request.id);
            assertThatRecord(app().journal.await(ends("client", request.id)))
                    .has("http.response.body.content", request.id);
        }
    }

    @Test
    default void recordsEachAttemptOfARepeatedPostWithItsOwnBodies() throws Exception {
        Request request = Request.get(relayTo("repeat"));

        assertThat(app().compare(request).reply().body()).isEqualTo("401 who? hello");
        for (String[] attempt : new String[][] {{"401", "who?"}, {"200", "hello"}}) {
            assertThatRecord(app().journal
                            .await(ends("client", request.id).and(having("http.response.status_code", attempt[0]))))
                    .has("http.request.body.content", "hello")
                    .has("http.response.body.content", attempt[1]);
        }
    }

    @Test
    default void namesTheUrlThatAnsweredARedirect() throws Exception {
        Request request = Request.get(relayTo("moved"));

        assertThat(app().compare(request).reply().body()).isEqualTo("200 xx");
        String finalUrl = "http://127.0.0.1:" + app().plain.port() + "/replies/text?size=2&token=***";
        assertThatRecord(app().journal.await(ends("client", request.id)))
                .has("url.path", "/habits/moved")
                .field("counterfoil.final_url")
                .isEqualTo(Difference.HIDES_REDIRECTS.appliesTo(app()) ? null : finalUrl);
    }

    @Test
    default void answersAsBeforeWhenThePrincipalThrows() throws Exception {
        assertThatRecord(app().compare(Request.get("/replies/text?size=1").header("X-User", "unreadable"))
                        .record())
                .has("event.outcome", "success")
                .lacks("user");
    }

    @Test
    default void putsTheUserAndTheClientsAddressIntoTheMdc() throws Exception {
        Request known = Request.get("/habits/mdc").header("X-User", "clerk").header("X-Forwarded-For", "198.51.100.7");

        assertThat(app().send(known).reply().body()).isEqualTo("clerk 198.51.100.7");
        assertThat(app().send(Request.get("/habits/mdc")).reply().body()).isEqualTo("null 127.0.0.1");
    }

    @Test
    default void auditsEveryClientAndUsesTheGatewaysHeaderIfAskedTo() throws Exception {
        Request request =
                Request.get(relayTo("unregistered/X-Correlation-ID")).header("X-Correlation-ID", "from-the-gateway");
        assertThat(app().compare(request).reply().body()).isEqualTo("null");
        assertThat(app().allOf(request)).noneMatch(having("counterfoil.kind", "client"));

        Map<String, String> settings = Map.of(
                "counterfoil.client.scope", "all",
                "counterfoil.http.request-id-header", "X-Correlation-ID",
                "counterfoil.sinks", "journal,log");
        try (Server server = app().start("gateway", settings).awaitReady()) {
            boolean plainClients = !Difference.NO_HOOK_FOR_PLAIN_CLIENTS.appliesTo(app());
            HttpResponse<String> reply = app().send(request, server);

            assertThat(reply.body()).isEqualTo(plainClients ? "from-the-gateway" : "null");
            assertThat(server.log().contains("covers only MicroProfile clients"))
                    .isEqualTo(!plainClients);
            if (this instanceof ContainerCases) {
                Request typed = Request.get(
                                "/platform/unregistered/" + app().plain.port())
                        .header("X-Correlation-ID", "from-the-gateway");
                assertThat(app().send(typed, server).body()).isEqualTo("from-the-gateway");
            }
            assertThat(reply.headers().allValues("X-Correlation-ID")).containsExactly("from-the-gateway");
            assertThat(reply.headers().allValues("X-Request-Id")).isEmpty();
            AuditRecord outgoing = new JournalView(app().directory("gateway").resolve("journal"))
                    .await(ends("client", "from-the-gateway"));
            Awaitility.await("the log sink's line in the server's log")
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> server.log().contains(outgoing.id()));
        }
    }

    private String relayTo(String what) {
        return "/relay/" + app().plain.port() + "/" + what;
    }
}
