package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.AuditRecord;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The Quarkus application that the current module has built, running with a journal. Its one user is a clerk. */
public final class QuarkusApplication implements AutoCloseable {
    /** The clerk's password, and the value of every other secret that a test sends. */
    public static final String SECRET = "Xk29plum";

    /** The value of the clerk's {@code Authorization} header. */
    public static final String CLERK =
            "Basic " + Base64.getEncoder().encodeToString(("clerk:" + SECRET).getBytes(UTF_8));

    private static final List<String> OPTIONS = List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicInteger lastId = new AtomicInteger();
    private final Server server;
    private final JournalView journal;

    /** A reply, with the id that its request had and the record of the two. */
    public record Visit(String id, HttpResponse<String> reply, AuditRecord record) {}

    /** Starts the application in a directory of the given name below {@code target}, and waits until it is ready. */
    public QuarkusApplication(String name, Map<String, String> settings) throws IOException, InterruptedException {
        Path dir = Project.emptyDirectory(Path.of("target", name));
        Path jar = Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath();
        server = Server.start(Platform.QUARKUS, jar, dir, OPTIONS, settings).awaitReady();
        journal = new JournalView(dir.resolve("journal"));
    }

    /** Returns some fields of a record as text, with a dash for each that it lacks. */
    public static List<String> fields(AuditRecord record, String... names) {
        return Stream.of(names).map(name -> record.field(name).orElse("-")).toList();
    }

    public Server server() {
        return server;
    }

    public JournalView journal() {
        return journal;
    }

    public String nextId() {
        return "r-" + lastId.incrementAndGet();
    }

    /** Sends a request without a body, and waits for its record. The headers are names and values in turn. */
    public Visit send(String method, String path, String... headers) throws IOException, InterruptedException {
        return send(
                HttpRequest.newBuilder(server.uri(path)).method(method, HttpRequest.BodyPublishers.noBody()), headers);
    }

    /** Posts a body, and waits for the record. */
    public Visit post(String path, String contentType, String body, String... headers)
            throws IOException, InterruptedException {
        return send(
                HttpRequest.newBuilder(server.uri(path))
                        .header("Content-Type", contentType)
                        .POST(HttpRequest.BodyPublishers.ofString(body)),
                headers);
    }

    /** Waits for the record of a request. */
    public AuditRecord exchange(String requestId) {
        return journal.await(JournalView.ends("http", requestId));
    }

    /** Waits for the record of a call within a request. */
    public AuditRecord call(String requestId, String action) {
        return journal.await(JournalView.ends("call", requestId).and(JournalView.having("event.action", action)));
    }

    /** Returns the start records of a request that has ended. */
    public List<AuditRecord> starts(String requestId) {
        return journal.find(
                JournalView.having("http.request.id", requestId).and(JournalView.having("counterfoil.phase", "start")));
    }

    /** Stops the application, and throws if anything is wrong with its trail or log as a whole. */
    @Override
    public void close() {
        server.close();
        List<AuditRecord> wrong = journal.find(record -> record.json().contains(SECRET)
                || record.field("counterfoil.kind").orElseThrow().equals("gap"));
        List<List<String>> exchanges = journal
                .find(JournalView.having("counterfoil.kind", "http")
                        .and(JournalView.having("counterfoil.phase", "start").negate()))
                .stream()
                .map(record -> fields(record, "http.request.id", "url.path"))
                .toList();
        if (!wrong.isEmpty() || exchanges.stream().distinct().count() < exchanges.size()) {
            throw new AssertionError("Secrets, gaps or twins: " + wrong + " among " + exchanges);
        }
        if (Stream.of("Counterfoil failed", "does not fully support", "has been blocked", "Unknown key", "Unrecognized")
                .anyMatch(server.log()::contains)) {
            throw new AssertionError("The log has a warning:\n" + server.log());
        }
    }

    private Visit send(HttpRequest.Builder request, String... headers) throws IOException, InterruptedException {
        String id = nextId();
        request.header("X-Request-Id", id).timeout(Duration.ofMinutes(3));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return new Visit(id, client.send(request.build(), HttpResponse.BodyHandlers.ofString()), exchange(id));
    }
}
