package dev.counterfoil.sink;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Server;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.Destination;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.Service;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stops each destination under load, kills the application, starts them all again, and counts. Delivery is durable, so
 * every request that was answered must be in the trail, whatever the kill caught in the queue.
 */
@ExtendWith(SharedServers.class)
class OutageTest {
    private static final int REQUESTS_PER_STAGE = 100;
    private static final int MOST_REQUESTS = 100_000;

    private final List<String> answered = new CopyOnWriteArrayList<>();
    private final List<Destination> stopped = new ArrayList<>();
    private final HttpClient client = HttpClient.newHttpClient();
    private Server application;

    @TempDir
    Path directory;

    @AutoClose
    final Receiver receiver = new Receiver();

    OutageTest() throws IOException {}

    @Test
    void losesNothingWhenEveryDestinationStopsAndTheApplicationIsKilled(Broker broker, Postgres postgres)
            throws Exception {
        TestDatabase database = postgres.newDatabase();
        List<Destination> destinations = List.of(broker.newTopic(), database, receiver);
        JournalNode trail = new JournalNode(directory.resolve("journal"), "shop", "node-a");
        Map<String, String> settings = trail.settings(destinations.toArray(Destination[]::new));
        settings.put("counterfoil.delivery", "durable");
        settings.put("counterfoil.durable.timeout", "3m");

        CompletableFuture<Void> load = startUnderLoad(settings);
        for (Destination destination : destinations) {
            // From the second on, this also shows that a stopped destination holds up no other.
            awaitArrival(serveMore(load), destination);
            stopped.add(destination);
            destination.stop();
        }
        serveMore(load);
        application.kill();
        load.join();

        try (Service restarted = new Service(JournalNode.start(settings), Loopback.freePort(), Optional.empty())) {
            answered.add(Service.requestId(Service.order(client, restarted.orders(), "[]")));
            startDestinations();
            assertThat(restarted.counterfoil().flush(Jvm.PATIENCE)).isTrue();
        }

        Set<String> journal = new HashSet<>(trail.lines());
        assertThat(Set.copyOf(answered)).hasSameSizeAs(answered).allMatch(requestIds(journal)::contains);
        for (Destination destination : destinations) {
            List<String> arrived = destination.lines();
            assertThat(journal.stream().filter(Predicate.not(Set.copyOf(arrived)::contains)))
                    .as("lost by " + destination.sink())
                    .isEmpty();
            assertThat(JournalNode.verify(arrived).findings())
                    .as(destination.sink())
                    .isEmpty();
        }
        assertThat(database.lines()).as("rows").hasSize(journal.size());
    }

    @AfterEach
    void leaveTheServersRunningForOtherTests() throws Exception {
        if (application != null) {
            application.kill();
        }
        startDestinations();
    }

    private void startDestinations() throws Exception {
        while (!stopped.isEmpty()) {
            stopped.remove(0).start();
        }
    }

    /** Starts the application, and sends it one request after another until it is gone. */
    private CompletableFuture<Void> startUnderLoad(Map<String, String> settings) throws Exception {
        Server started = Jvm.start(Service.class, directory, Loopback.freePort(), settings, Service.READY);
        application = started;
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        for (int number = 0; number < MOST_REQUESTS; number++) {
                            HttpResponse<String> reply =
                                    Service.order(client, started.uri("/orders"), "[" + number + "]");
                            assertThat(reply.statusCode()).isEqualTo(200);
                            answered.add(Service.requestId(reply));
                        }
                    } catch (IOException | InterruptedException gone) {
                        // The application has ended, and the load with it.
                    }
                },
                task -> new Thread(task).start());
    }

    /** Waits until more requests have been answered, and returns the id of the latest. */
    private String serveMore(CompletableFuture<Void> load) {
        int target = answered.size() + REQUESTS_PER_STAGE;
        await().atMost(Jvm.PATIENCE)
                .failFast("The load has ended", load::isDone)
                .until(() -> answered.size() >= target);
        return answered.get(target - 1);
    }

    private static void awaitArrival(String requestId, Destination destination) {
        await(destination.sink())
                .atMost(Jvm.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .until(() -> destination.lines().stream().anyMatch(line -> line.contains(requestId)));
    }

    private static Set<String> requestIds(Set<String> lines) {
        return lines.stream()
                .flatMap(line -> AuditRecord.parse(line).field("http.request.id").stream())
                .collect(toSet());
    }
}
