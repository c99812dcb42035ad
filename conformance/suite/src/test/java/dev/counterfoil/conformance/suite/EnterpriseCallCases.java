package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.WebSocket;
import org.junit.jupiter.api.Test;

/** Calls that a Jakarta EE server makes outside a request. */
interface EnterpriseCallCases extends Cases {
    /** Returns the name and value of a header that logs in the user {@code clerk}. */
    private String[] credentials() throws Exception {
        return new String[] {"Cookie", PlatformCases.JWT_COOKIE + app().tokens.forClerk()};
    }

    @Test
    default void knowsTheUserOfAnAsynchronousMethod() throws Exception {
        String[] header = credentials();
        app().send(Request.get("/container-calls/signed-mail?text=signed").header(header[0], header[1]));
        app().send(Request.get("/container-calls/mail?text=unsigned"));

        assertThatRecord(app().journal.await(having("counterfoil.result", "signed")))
                .has("user.name", "clerk")
                .has("event.outcome", "success");
        assertThatRecord(app().journal.await(having("counterfoil.result", "unsigned")))
                .lacks("user");
    }

    @Test
    default void knowsTheUserOfAWebSocketMessage() throws Exception {
        String[] header = credentials();
        WebSocket socket = app().client
                .newWebSocketBuilder()
                .header(header[0], header[1])
                .buildAsync(URI.create("ws://127.0.0.1:" + app().audited.port() + "/chat"), new WebSocket.Listener() {})
                .get();
        try {
            socket.sendText("hello from a socket", true).get();

            assertThatRecord(app().journal.await(having("counterfoil.result", "hello from a socket")))
                    .field("user.name")
                    .isEqualTo(Difference.NO_WEBSOCKET_USER.appliesTo(app()) ? null : "clerk");
        } finally {
            socket.abort();
        }
    }

    @Test
    default void letsAContextualProxyBeSerialised() throws Exception {
        assertThat(app().compare(Request.get("/container-calls/contextual-proxy"))
                        .reply()
                        .body())
                .isEqualTo("serialised");
    }
}
