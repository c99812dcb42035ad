package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.QuarkusApplication;
import dev.counterfoil.harness.Server;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The same application with gRPC on a server of its own, and records in JSON log lines too. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SeparateGrpcServerIT implements GrpcCases, LoginCases {
    private QuarkusApplication app;
    private int port;

    @BeforeAll
    void start() throws Exception {
        port = Server.freePort();
        app = new QuarkusApplication(
                "separate-server",
                Map.of(
                        "quarkus.grpc.server.use-separate-server",
                        "true",
                        "quarkus.grpc.server.port",
                        Integer.toString(port),
                        "quarkus.http.auth.form.password-parameter",
                        passwordField(),
                        "counterfoil.sinks",
                        "journal,log",
                        "counterfoil.log.json-field",
                        "audit",
                        "counterfoil.packages",
                        "com.example"));
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Override
    public QuarkusApplication app() {
        return app;
    }

    @Override
    public int grpcPort() {
        return port;
    }

    @Override
    public String passwordField() {
        return "word";
    }

    @Test
    void putsTheRecordIntoAJsonLogLineAsAnObject() throws Exception {
        AuditRecord record = app.send("GET", "/counter/price?note=%7B0%7D%25s", "Accept", "text/plain")
                .record();

        String line = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> app.server()
                                .log()
                                .lines()
                                .filter(each -> each.contains("\"id\":\"" + record.id()) && each.endsWith("}}}"))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();

        assertThat(fields(AuditRecord.parse(line), "loggerName", "message", "audit.event.id", "audit.url.query"))
                .containsExactly("counterfoil.audit", "GET /counter/price", record.id(), "note=%7B0%7D%25s");
    }

    @Test
    void saysThatAKeyIsFixedAtBuildTime() {
        assertThat(app.server().log()).contains("counterfoil.packages is fixed when Quarkus builds the application");
    }
}
