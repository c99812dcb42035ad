package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work with durable delivery has its record before it begins, or does not begin. */
interface DurableCases extends Cases {
    int CLIENTS = 8;
    int MAX_REQUESTS = 20_000;

    /** Returns how often the server is killed. */
    int kills();

    @ParameterizedTest
    @ValueSource(strings = {"blocking", "non-blocking"})
    default void storesAStartRecordBeforeTheWork(String endpoint) throws Exception {
        Request request = new Request("POST", "/durable/" + endpoint + "/m").header("X-User", "clerk");

        assertThat(app().send(request, app().audited).body()).isEqualTo("m");

        // No waiting: it was on the disk before the reply was made.
        AuditRecord start = app().firstStoredOf(request);
        assertThatRecord(start)
                .has("counterfoil.kind", "http")
                .has("counterfoil.phase", "start")
                .has("user.name", "clerk")
                .has("counterfoil.end_id", app().recordOf(request).id());
    }

    @Test
    default void hasARecordOfAllWorkBegunBeforeAKill() throws Exception {
        Path dir = app().directory("killed");
        for (int round = 0; round < kills(); round++) {
            try (Server server = app().start("killed", Map.of()).awaitReady()) {
                killUnderLoad(server, dir.resolve("marks.txt"), round);
            }
        }

        Set<String> recorded = new JournalView(dir.resolve("journal"))
                .find(having("counterfoil.phase", "start").and(having("counterfoil.kind", "http"))).stream()
                        .map(record -> record.field("url.path").orElseThrow().replaceAll(".*/", ""))
                        .collect(Collectors.toSet());
        assertThat(Files.readAllLines(dir.resolve("marks.txt")))
                .hasSizeGreaterThan(kills())
                .allMatch(recorded::contains);
    }

    /**
     * A timeout of zero makes a wait for the journal fail as a dead disk would, unless the disk has answered before the
     * wait begins. Calls do not wait here, since the refusal of one would give the same 503 to a request that has begun.
     */
    @Test
    default void refusesWorkThatItCannotRecordAndAnswersFailuresWithProblemDetails() throws Exception {
        Map<String, String> settings = Map.of(
                "counterfoil.durable.timeout",
                "0",
                "counterfoil.rule.durable.kind",
                "http",
                "counterfoil.http.problem-details",
                "true");
        try (Server server = app().start("refusing", settings).awaitReady()) {
            Set<String> refused = new HashSet<>();
            for (String endpoint : List.of("blocking", "non-blocking")) {
                await().atMost(Duration.ofMinutes(1)).until(() -> {
                    String mark = UUID.randomUUID().toString();
                    Request request = new Request("POST", "/durable/" + endpoint + "/" + mark);
                    return app().send(request, server).body().equals(problem("Service Unavailable", 503, request))
                            && refused.add(mark);
                });
            }
            Path marks = app().directory("refusing").resolve("marks.txt");
            assertThat(Files.exists(marks) ? Files.readAllLines(marks) : List.<String>of())
                    .noneMatch(refused::contains);

            Request failing = Request.get("/replies/unmapped");
            HttpResponse<String> reply = app().send(failing, server);
            assertThat(reply.statusCode()).isEqualTo(500);
            assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
            assertThat(reply.body()).isEqualTo(problem("Internal Server Error", 500, failing));
            assertThat(app().send(Request.get("/nowhere"), server).statusCode()).isEqualTo(404);
        }
    }

    private static String problem(String title, int status, Request request) {
        return "{\"type\":\"about:blank\",\"title\":\"%s\",\"status\":%d,\"requestId\":\"%s\"}"
                .formatted(title, status, request.id);
    }

    private void killUnderLoad(Server server, Path marks, int round) throws Exception {
        AtomicInteger sent = new AtomicInteger();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        List<Future<Object>> running = IntStream.range(0, CLIENTS)
                .mapToObj(client -> clients.submit(() -> {
                    String endpoint = client % 2 == 0 ? "blocking" : "non-blocking";
                    for (int n = sent.incrementAndGet(); n < MAX_REQUESTS; n = sent.incrementAndGet()) {
                        app().send(new Request("POST", "/durable/" + endpoint + "/" + round + "-" + n), server);
                    }
                    return (Object) sent;
                }))
                .toList();
        int enough = 2 * CLIENTS + new Random(round).nextInt(200);
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(1))
                .until(() -> sent.get() > enough && Files.exists(marks));
        server.kill();
        clients.shutdown();
        assertThat(running).allSatisfy(client -> assertThatThrownBy(client::get).hasCauseInstanceOf(IOException.class));
    }
}
