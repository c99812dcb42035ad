package dev.counterfoil.jaxrs;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/** Follows each recipe of docs/guides/recipes.md, with the settings read from that page. */
class RecipesTest {
    private final MemorySink sink = new MemorySink("memory");

    public static class GatewayUser implements UserResolver {
        @Override
        public Optional<User> resolve(Caller caller) {
            return caller.header("X-Authenticated-User").map(User::named);
        }
    }

    public static class FileSink implements AuditSink {
        private Path file;

        @Override
        public String name() {
            return "file";
        }

        @Override
        public void open(Context context) {
            file = Path.of(context.setting("path").orElse("audit.jsonl"));
        }

        @Override
        public void write(List<AuditRecord> records) throws IOException {
            Files.write(file, records.stream().map(AuditRecord::json).toList(), CREATE, APPEND);
        }
    }

    @Test
    void bodiesOnlyForErrors() throws Throwable {
        follow("Bodies only for 4xx and 5xx", server -> {
            for (int status : List.of(200, 303, 409, 503)) {
                server.post("/orders?status=" + status, "body");
            }
        });

        assertThat(sink.fields("http", "http.request.body.content")).containsExactly(null, null, "body", "body");
        assertThat(sink.fields("http", "counterfoil.response_body"))
                .containsExactly("off", "off", "complete", "complete");
    }

    @Test
    void nothingForHealthChecks() throws Throwable {
        follow("Nothing for health checks", server -> {
            assertThat(server.post("/health/live", "").headers().firstValue("X-Request-Id"))
                    .isEmpty();
            server.post("/orders", "");
        });

        assertThat(sink.fields("http", "url.path")).containsExactly("/api/orders");
    }

    @Test
    void noResultForThisDownload() throws Throwable {
        follow("No result for this download", server -> server.post("/report", ""));

        assertThat(sink.fields("http", "http.response.body")).containsExactly("{\"bytes\":15}");
    }

    @Test
    void oneInAHundredButEveryPayment() throws Throwable {
        follow("One request in a hundred, but every payment", server -> {
            for (int i = 0; i < 20; i++) {
                server.post("/payments/" + i, "");
                server.post("/orders", "");
            }
        });

        List<String> paths = sink.fields("http", "url.path");
        assertThat(paths).filteredOn(path -> path.contains("payments")).hasSize(20);
        assertThat(paths).hasSizeLessThan(30);
    }

    @Test
    void theClientsAddressBehindAProxy() throws Throwable {
        follow(
                "The client's address behind a proxy",
                server -> server.post("/orders", "", "Forwarded", "for=192.0.2.1, for=10.0.0.7"));

        assertThat(sink.fields("http", "client.ip")).containsExactly("192.0.2.1");
    }

    @Test
    void errorRepliesThatLeadToTheTrail() throws Throwable {
        try (LogLines log = new LogLines("dev.counterfoil")) {
            follow("Error replies that lead to the trail", server -> {
                HttpResponse<String> reply = server.post("/broken", "", "X-Request-Id", "r1");

                assertThat(Files.readString(Path.of("../docs/guides/recipes.md")))
                        .contains(reply.body());
                assertThat(reply.body()).contains("\"requestId\":\"r1\"");
            });

            assertThat(log.messages().toString())
                    .contains("Request r1 failed: java.lang.IllegalStateException")
                    .doesNotContain("Xk29plum");
        }
        assertThat(sink.fields("http", "error.stack_trace").get(0)).contains("Shop.broken");
    }

    @Test
    void readableLinesWhileDeveloping() throws Throwable {
        try (LogLines audit = new LogLines("counterfoil.audit")) {
            try (Counterfoil trail = Trails.with(Trails.recipe("Readable lines while developing"))
                            .build();
                    PlainJersey server = PlainJersey.audited(trail)) {
                server.post("/report", "", "X-Request-Id", "r1");
            }

            assertThat(audit.messages().get(1)).startsWith("[r1] >>> POST /api/report");
            assertThat(audit.messages().get(2)).startsWith("[r1] <<< POST /api/report 200 ");
        }
    }

    @Test
    void aUserFromAGatewayAndASinkOfYourOwn(@TempDir Path dir) throws Exception {
        Path file = dir.resolve("audit.jsonl");
        Counterfoil.Builder builder = Counterfoil.builder().sink(new FileSink()).userResolver(new GatewayUser());
        try (Counterfoil trail =
                        builder.set("counterfoil.file.path", file.toString()).build();
                PlainJersey server = PlainJersey.audited(trail)) {
            server.post("/orders", "", "X-Authenticated-User", "clerk");
        }

        assertThat(AuditRecord.parse(Files.readAllLines(file).get(1)).field("user.name"))
                .contains("clerk");
    }

    private void follow(String recipe, ThrowingConsumer<PlainJersey> requests) throws Throwable {
        try (Counterfoil trail = Trails.with(Trails.recipe(recipe)).sink(sink).build();
                PlainJersey server = PlainJersey.audited(trail)) {
            requests.accept(server);
        }
        sink.records.sort(Comparator.comparing(AuditRecord::timestamp)); // A reply may overtake its own record.
    }
}
