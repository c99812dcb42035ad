package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.JournalView.having;
import static dev.counterfoil.harness.QuarkusApplication.CLERK;
import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import org.junit.jupiter.api.Test;

/** WebSockets Next. */
interface WebSocketCases extends EntryPointCases {

    @Test
    default void linksEachMessageToTheHandshakeAndItsUser() throws Exception {
        String id = app().nextId();
        WebSocket socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("X-Request-Id", id)
                .header("Authorization", CLERK)
                .buildAsync(
                        URI.create("ws://127.0.0.1:" + app().server().port() + "/intercom/" + SECRET),
                        new WebSocket.Listener() {})
                .get();

        AuditRecord handshake = app().exchange(id);
        for (String item : List.of("tea", "milk")) {
            socket.sendText(item, true).get();
            AuditRecord message = app().journal()
                    .await(having("event.action", "Intercom.hear").and(having("counterfoil.arguments.item", item)));

            assertThat(fields(message, "http.request.id", "counterfoil.parent", "user.name", "user.roles"))
                    .containsExactly(id, handshake.id(), "clerk", STAFF);
            assertThat(app().journal()
                            .await(having("counterfoil.parent", message.id()))
                            .field("event.action"))
                    .contains("Stockroom.take");
        }
        assertThat(fields(handshake, "event.action", "http.response.status_code", "event.outcome"))
                .containsExactly("GET /intercom/{token}", "101", "success");
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "").get();
    }
}
