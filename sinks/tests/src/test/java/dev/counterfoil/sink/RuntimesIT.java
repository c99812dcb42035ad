package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.Destination;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.Service;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Every sink inside the real runtimes, on the runtime's own pool and OpenTelemetry. Each starts while the database is down. */
@ExtendWith(SharedServers.class)
class RuntimesIT {
    private final Broker.Topic topic;
    private final TestDatabase database;
    private final Path directory;
    private final Map<String, String> settings;

    @AutoClose
    final Receiver receiver = new Receiver();

    RuntimesIT(Broker broker, Postgres postgres) throws Exception {
        topic = broker.newTopic();
        database = postgres.newDatabase();
        directory = Project.emptyDirectory(Path.of("target", "runtimes", topic.name()));
        settings = new JournalNode(directory.resolve("journal"), "shop", "node-a").settings(topic);
        settings.put("counterfoil.sinks", "journal,kafka,jdbc,otel");
    }

    @Test
    void quarkusDeliversThroughItsDefaultPoolAndItsOpenTelemetry() throws Exception {
        settings.put("quarkus.datasource.jdbc.url", database.url() + "?user=" + database.user());

        deliversFromQuarkus();

        assertThat(receiver.logs()).anyMatch(log -> !log.getTraceId().isEmpty());
    }

    @Test
    void quarkusDeliversThroughANamedPoolAndAnEndpoint() throws Exception {
        settings.put("quarkus.datasource.audit.jdbc.url", database.url() + "?user=" + database.user());
        settings.put("counterfoil.jdbc.data-source", "audit");
        settings.put("quarkus.otel.sdk.disabled", "true");
        settings.putAll(receiver.settings());

        deliversFromQuarkus();
    }

    @Test
    void payaraDeliversThroughADataSourceBeanAndItsOpenTelemetry() throws Exception {
        settings.put("otel.sdk.disabled", "false");
        settings.put("otel.traces.exporter", "none");
        settings.put("otel.metrics.exporter", "none");
        settings.put("otel.logs.exporter", "otlp");
        settings.put("otel.exporter.otlp.protocol", "http/protobuf");
        settings.put("otel.exporter.otlp.endpoint", receiver.url());

        deliversFromPayara();

        assertThat(receiver.logs()).anyMatch(log -> !log.getTraceId().isEmpty());
    }

    @Test
    void payaraDeliversThroughJndiAndAnEndpoint() throws Exception {
        settings.put("counterfoil.jdbc.data-source", "java:app/jdbc/shop");
        settings.putAll(receiver.settings());

        deliversFromPayara();
    }

    private void deliversFromQuarkus() throws Exception {
        settings.put("quarkus.otel.exporter.otlp.endpoint", receiver.url());
        delivers(Platform.QUARKUS, "sinks/on-quarkus/target/quarkus-app/quarkus-run.jar");
    }

    private void deliversFromPayara() throws Exception {
        settings.put("shop.database.url", database.url());
        delivers(Platform.PAYARA, "sinks/on-payara/target/sinks.war");
    }

    private void delivers(Platform platform, String application) throws Exception {
        try (Server server = startWithoutItsDatabase(platform, application)) {
            HttpResponse<String> reply = Service.order(HttpClient.newHttpClient(), server.uri("/orders"), "");
            assertThat(reply.statusCode()).as(server::log).isEqualTo(409);

            for (Destination destination : List.of(topic, database, receiver)) {
                await().atMost(Jvm.PATIENCE)
                        .untilAsserted(() -> assertThat(destination.lines())
                                .as(() -> destination.sink() + ", after\n" + server.log())
                                .filteredOn(line -> line.contains(Service.requestId(reply)))
                                .map(line -> AuditRecord.parse(line)
                                        .field("counterfoil.kind")
                                        .orElseThrow())
                                .contains("http"));
            }
        }
        for (Destination destination : List.of(topic, database, receiver)) {
            assertThat(destination.lines()).as(destination.sink()).anyMatch(line -> line.contains("counterfoil.stop"));
        }
    }

    private Server startWithoutItsDatabase(Platform platform, String application) throws Exception {
        database.stop();
        try {
            return Server.start(platform, Project.file(application), directory, Jvm.OPTIONS, settings)
                    .awaitReady();
        } finally {
            database.start();
        }
    }
}
