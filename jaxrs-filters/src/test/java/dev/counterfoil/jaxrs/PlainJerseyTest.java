package dev.counterfoil.jaxrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.Masked;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.glassfish.jersey.client.authentication.HttpAuthenticationFeature;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.Test;

class PlainJerseyTest {
    private final MemorySink sink = new MemorySink("memory");

    public record Patient(String name, @Masked String diagnosis) {}

    @Test
    void needsNothingButTheJarAndStopsWithTheServer() throws Exception {
        assertThatThrownBy(() -> Class.forName("jakarta.enterprise.inject.spi.CDI"))
                .isInstanceOf(ClassNotFoundException.class);
        try (LogLines audit = new LogLines("counterfoil.audit")) {
            try (PlainJersey server = new PlainJersey(new ResourceConfig())) {
                server.post("/orders", "{\"pin\":1234}");
            }

            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("counterfoil-"));
            assertThat(audit.messages().stream().map(AuditRecord::parse))
                    .extracting(record -> record.field("event.action").orElseThrow())
                    .containsExactly("counterfoil.start", "POST /api/{path}", "counterfoil.stop");
            assertThat(AuditRecord.parse(audit.messages().get(1)).field("http.request.body.content"))
                    .contains("{\"pin\":\"***\"}");
        }
    }

    @Test
    void recordsOnlyAnnotatedResourcesAndHeedsTheirAnnotation() throws Exception {
        try (Counterfoil trail = Trails.with("counterfoil.http.scope=annotated")
                        .sink(sink)
                        .build();
                PlainJersey server = PlainJersey.audited(trail)) {
            server.post("/orders", "");
            server.post("/nowhere", "");
            server.post("/marked", "colour=turquoise");
        }

        assertThat(sink.fields("http", "http.request.body.content")).containsExactly("colour=***");
        assertThat(sink.fields("http", "counterfoil.response_body")).containsExactly("off");
    }

    @Test
    void leavesOutABareBodyWhoseParameterHasASecretsName() throws Exception {
        Counterfoil trail = Counterfoil.builder().sink(sink).build();
        ResourceConfig application = new ResourceConfig().register(new AuditFeature(trail));
        try (trail;
                PlainJersey server = new PlainJersey(application)) {
            server.post("/bare", "turquoise");
            server.post("/renamed", "Xk29plum");
        }

        assertThat(sink.fields("http", "counterfoil.request_body")).containsExactly("off", "off");
    }

    @Test
    void hidesARenamedParameterUnderItsNameInTheSource() throws Exception {
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail)) {
            server.post("/search?q=Xk29plum", "");
        }

        assertThat(sink.fields("http", "url.query")).containsExactly("q=***");
    }

    @Test
    void followsAManagedAsyncMethodAndLeavesNothingOnTheFirstThread() throws Exception {
        try (Counterfoil trail = Trails.with("counterfoil.http.exclude=/api/current")
                        .sink(sink)
                        .build();
                PlainJersey server = PlainJersey.audited(trail)) {
            for (int i = 0; i < 10; i++) {
                assertThat(server.post("/managed", "", "X-Request-Id", "r" + i).body())
                        .isEqualTo("r" + i);
                assertThat(server.post("/current", "").body()).isEqualTo("null");
            }
        }
    }

    @Test
    void givesAnOutgoingRequestOutsideAnyOtherAnIdOfItsOwn() throws Exception {
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail);
                Client client = ClientBuilder.newClient().register(new AuditFeature(trail))) {
            Patient sent = new Patient("A", "Xk29plum");

            assertThat(client.target(server.uri("/orders"))
                            .request("application/json")
                            .async()
                            .post(Entity.json(sent), Patient.class)
                            .get())
                    .isEqualTo(sent);
        }

        assertThat(sink.fields("client", "http.request.id"))
                .hasSize(1)
                .isEqualTo(sink.fields("http", "http.request.id"));
        assertThat(sink.ofKind("client").get(0).json()).doesNotContain("Xk29plum");
        assertThat(sink.fields("client", "counterfoil.response_body")).containsExactly("complete");
    }

    @Test
    void masksAReplyThatIsBufferedBeforeItIsRead() throws Exception {
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail);
                Client client = ClientBuilder.newClient().register(new AuditFeature(trail));
                Response reply = client.target(server.uri("/orders"))
                        .request("application/json")
                        .post(Entity.json(Set.of(new Patient("A", "Xk29plum"))))) {
            reply.bufferEntity();

            assertThat(reply.readEntity(Patient[].class)).hasSize(1);
        }

        assertThat(sink.ofKind("client"))
                .singleElement()
                .asString()
                .contains("diagnosis")
                .doesNotContain("Xk29plum");
    }

    @Test
    void recordsAReplyThatIsNeverReadOrClosed() throws Exception {
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail);
                Client client = ClientBuilder.newClient().register(new AuditFeature(trail))) {
            Response reply = client.target(server.uri("/report")).request().post(Entity.text(""));

            await().atMost(Trails.PATIENCE)
                    .until(() ->
                            sink.fields("client", "counterfoil.response_body").equals(List.of("unread")));

            assertThat(reply.readEntity(String.class)).isEqualTo("all the figures");
        }
    }

    @Test
    void recordsOnceForEachSendingABodyThatIsRepeatedAfterAChallenge() throws Exception {
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail);
                Client client = ClientBuilder.newClient()
                        .register(new AuditFeature(trail))
                        .register(HttpAuthenticationFeature.universal("clerk", "Xk29plum"))) {
            assertThat(client.target(server.uri("/guarded")).request().post(Entity.text("hello"), String.class))
                    .isEqualTo("hello");
        }

        assertThat(sink.fields("client", "http.request.body.content")).containsExactly("hello", "hello");
        assertThat(sink.fields("client", "http.response.status_code")).containsExactly("401", "200");
    }

    @Test
    void leavesAClientAloneThatDoesNotAskForIt() throws Exception {
        try (Counterfoil trail = Counterfoil.builder().sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail);
                Client client = ClientBuilder.newClient()) {
            client.target(server.uri("/report")).request().post(Entity.text(""), String.class);
        }

        assertThat(sink.fields("http", "http.request.header.x-request-id")).containsExactly((String) null);
    }
}
