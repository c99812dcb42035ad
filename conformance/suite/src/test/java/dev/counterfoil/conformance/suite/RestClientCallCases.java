package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Server;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code @Audited} on an interface of MicroProfile Rest Client. */
interface RestClientCallCases extends Cases {
    @Test
    default void namesARestClientsCallAfterItsInterface() throws Exception {
        Request request = Request.get("/audited-peer");
        Map<String, String> address =
                Map.of("audited-peer/mp-rest/url", app().plain.uri("").toString());

        try (Server server = app().start("rest-client", address).awaitReady()) {
            assertThat(app().send(request, server).statusCode()).isEqualTo(200);
            assertThatRecord(new JournalView(app().directory("rest-client").resolve("journal"))
                            .await(JournalView.ends("call", request.id)))
                    .has("event.action", "AuditedPeer.logIn")
                    .has("code.function.name", "dev.counterfoil.conformance.AuditedPeer.logIn")
                    .has("counterfoil.arguments", "{\"password\":\"***\"}");
        }
    }
}
