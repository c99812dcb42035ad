package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.JournalView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a full runtime has: its own security, transactions, executors and typed clients. */
interface ContainerCases extends Cases {
    /** Payara looks for a token only in a cookie of this old form. */
    String JWT_COOKIE = "$Version=1;jwt=";

    @Test
    default void recordsThatTheContainerRefusedARequest() throws Exception {
        assertThatRecord(app().compare(
                                Request.postJson("/platform/secured", "{}").header("Cookie", JWT_COOKIE + "forged"))
                        .record())
                .has("http.response.status_code", 401)
                .has("client.ip", "127.0.0.1")
                .has("counterfoil.request_body", "unread")
                .lacks("http.route")
                .lacks("user");
    }

    @Test
    default void takesSubjectAndGroupsFromAJwt() throws Exception {
        Request request = Request.postJson("/platform/secured", "{}")
                .header("Cookie", JWT_COOKIE + app().tokens.forClerk());
        String user = "{\"name\":\"clerk\",\"id\":\"u-17\",\"roles\":[\"auditors\",\"clerks\"]}";

        assertThatRecord(app().compare(request).record())
                .has("user", user)
                .field("http.request.header.cookie")
                .endsWith("jwt=***\"]");

        assertThatRecord(app().callOf(request, "Ledger.inner")).has("user", user);
    }

    @ParameterizedTest
    @CsvSource({"false, committed, success", "true, rolled_back, failure"})
    default void saysHowATransactionEnded(boolean fail, String end, String outcome) throws Exception {
        Request request = Request.get("/platform/transaction?fail=" + fail);

        app().compare(request);

        assertThatRecord(app().callOf(request, "Books.book"))
                .has("counterfoil.transaction", end)
                .has("event.outcome", outcome);
        assertThatRecord(app().callOf(request, "Ledger.inner"))
                .has("counterfoil.transaction", end)
                .has("event.outcome", "success");
    }

    @Test
    default void followsARequestOntoAManagedExecutor() throws Exception {
        Request request = Request.get("/platform/managed");

        Deployment.Result result = app().send(request);

        if (Difference.EXECUTOR_DROPS_CONTEXT.appliesTo(app())) {
            assertThatRecord(app().journal.await(JournalView.having("counterfoil.result", "null")))
                    .lacks("http");
            return;
        }
        assertThat(result.reply().body()).isEqualTo(request.id);
        assertThatRecord(app().callOf(request, "Ledger.inner"))
                .has("counterfoil.parent", result.record().id());
    }

    @Test
    default void recordsACallOfMicroProfileRestClient() throws Exception {
        Request request = Request.get("/platform/typed/" + app().plain.port());
        String masked = "{\"diagnosis\":\"***\",\"password\":\"***\",\"text\":\"typed\"}";

        assertThat(app().compare(request).reply().body()).isEqualTo("typed reset");

        assertThatRecord(app().journal
                        .await(JournalView.ends("client", request.id)
                                .and(JournalView.having("event.action", "GET /replies/reset/{link}"))))
                .has("url.path", "/replies/reset/***");

        assertThatRecord(app().journal.await(JournalView.ends("client", request.id)))
                .has("code.function.name", "dev.counterfoil.conformance.Peer.send")
                .has("http.request.body.content", masked)
                .has("http.response.body.content", masked);
    }
}
