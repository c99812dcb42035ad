package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.cli.internal.keys.PublicKeys;
import dev.counterfoil.cli.internal.verify.Expectations;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.harness.Server;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.CommandOutput;
import dev.counterfoil.sink.fixture.Destination;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Service;
import dev.counterfoil.sink.fixture.SharedServers;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs short-lived pods that have no journal, with durable delivery straight to a broker or a database. One is killed
 * under load, and the next lives through an outage and stops.
 */
@ExtendWith(SharedServers.class)
abstract class DisklessContract {
    private static final int CLIENTS = 4;
    private static final int MOST_REQUESTS = 20_000;

    private final Set<String> answered = ConcurrentHashMap.newKeySet();
    private final HttpClient client = HttpClient.newHttpClient();

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    /** Starts an application that answers {@code POST /orders}, and has a folder to work in. */
    abstract Server start(Map<String, String> settings, Path workDir) throws Exception;

    @ParameterizedTest
    @ValueSource(strings = {"kafka", "jdbc"})
    void losesNoAnsweredRequestAndItsDumpNamesThePodThatWasKilled(String sink, Broker broker, Postgres postgres)
            throws Exception {
        Destination destination = sink.equals("kafka") ? broker.newTopic() : postgres.newDatabase();
        CommandOutput.run("keygen", folder);

        Server killed = start(settings(destination, "pod-1"), Files.createDirectory(folder.resolve("pod-1")));
        try (killed) {
            killUnderLoad(killed);
        }
        Server stopped = start(settings(destination, "pod-2"), Files.createDirectory(folder.resolve("pod-2")));
        try (stopped) {
            awaitAnswer(stopped);
            destination.stop();
            try {
                assertThat(order(stopped)).isEqualTo(503);
                assertThat(order(stopped)).isEqualTo(503);
            } finally {
                destination.start();
            }
            awaitAnswer(stopped);
        }

        List<String> dump = destination.lines();
        assertThat(dump.stream()
                        .map(AuditRecord::parse)
                        .filter(record -> record.field("counterfoil.phase").isPresent())
                        .flatMap(record -> record.field("http.request.id").stream())
                        .collect(Collectors.toSet()))
                .as("start records")
                .containsAll(answered);
        List<Path> logs = List.of(Files.writeString(folder.resolve("pods.log"), killed.log() + stopped.log()));
        Verification plain = JournalNode.verify(dump, expectations(logs, false));
        assertThat(plain.findings()).isEmpty();
        assertThat(plain.chains())
                .map(Verification.Chain::node, Verification.Chain::ending)
                .containsExactlyInAnyOrder(
                        tuple("shop/pod-1", Verification.Ending.UNSTOPPED),
                        tuple("shop/pod-2", Verification.Ending.STOPPED));
        assertThat(JournalNode.verify(dump, expectations(logs, true)).findings())
                .singleElement()
                .asString()
                .contains("crash: node shop/pod-1", "without its stop record");
    }

    private Map<String, String> settings(Destination destination, String pod) throws IOException {
        Map<String, String> settings = new HashMap<>(destination.settings());
        settings.put("counterfoil.sinks", destination.sink() + ",log");
        settings.put("counterfoil.delivery", "durable");
        settings.put("counterfoil.durable.timeout", "2s");
        settings.put("counterfoil.shutdown.timeout", "50s");
        settings.put(
                "counterfoil.journal.signing-key",
                "base64:" + Files.readAllLines(folder.resolve("signing.key")).get(1));
        settings.put("counterfoil.service.name", "shop");
        settings.put("counterfoil.service.node.name", pod);
        return settings;
    }

    private Expectations expectations(List<Path> logs, boolean strict) throws IOException {
        return new Expectations(
                PublicKeys.load(List.of(folder.resolve("signing.pub"))),
                logs,
                strict,
                Set.of(),
                List.of("pod-1", "pod-2"),
                null,
                Clock.systemUTC());
    }

    private void killUnderLoad(Server pod) {
        List<CompletableFuture<Void>> load = IntStream.range(0, CLIENTS)
                .mapToObj(i -> CompletableFuture.runAsync(() -> orderUntilGone(pod), task -> new Thread(task).start()))
                .toList();
        await().atMost(Jvm.PATIENCE).until(() -> answered.size() >= 100);
        pod.kill();
        load.forEach(CompletableFuture::join);
    }

    private void orderUntilGone(Server pod) {
        try {
            for (int i = 0; i < MOST_REQUESTS; i++) {
                order(pod);
            }
        } catch (IOException | InterruptedException gone) {
            // The pod has ended, and the load with it.
        }
    }

    private void awaitAnswer(Server pod) {
        await().atMost(Jvm.PATIENCE).until(() -> order(pod) != 503);
    }

    private int order(Server pod) throws IOException, InterruptedException {
        HttpResponse<String> reply = Service.order(client, pod.uri("/orders"), "[]");
        if (reply.statusCode() != 503) {
            assertThat(reply.statusCode()).as(pod::log).isIn(200, 409);
            answered.add(Service.requestId(reply));
        }
        return reply.statusCode();
    }
}
