package dev.counterfoil.conformance.suite;

import static dev.counterfoil.harness.JournalView.ends;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One runtime's application, started twice in a 128 MiB heap: with auditing on, and with it off to compare. */
final class Deployment implements AutoCloseable {
    static final String SECRET = "Xk29plum";

    static final boolean VIRTUAL_THREADS = Boolean.getBoolean(Platform.VIRTUAL_THREADS);
    static final long FILE_BYTES = 400L << 20;

    private static final List<String> OPTIONS =
            List.of("-Xmx128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:+ExitOnOutOfMemoryError");
    /** Headers that differ between any two replies, and the one that auditing adds. */
    private static final Set<String> VARYING = Set.of("date", "x-request-id");

    final Platform platform;
    final Path dir;
    final Server audited;
    final Server plain;
    final JournalView journal;
    final Tokens tokens = new Tokens();
    final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path application;
    private final Path root;

    /** A reply from the audited server, and its record. */
    record Result(HttpResponse<String> reply, AuditRecord record) {}

    Deployment(Platform platform, String application, String name) throws Exception {
        this.platform = platform;
        this.application = Project.file(application);
        this.root = Project.emptyDirectory(Path.of("target", name));
        this.dir = root.resolve("audited");
        try (RandomAccessFile sparse = new RandomAccessFile(root.resolve("file").toFile(), "rw")) {
            sparse.setLength(FILE_BYTES);
        }
        audited = start("audited", Map.of());
        plain = start("plain", Map.of("counterfoil.enabled", "false"));
        journal = new JournalView(dir.resolve("journal"));
        audited.awaitReady();
        plain.awaitReady();
    }

    /** Starts the application once more, in a directory of the given name, which is kept if it exists. */
    Server start(String name, Map<String, String> settings) throws IOException {
        Map<String, String> all = new HashMap<>(settings);
        all.put(Platform.VIRTUAL_THREADS, Boolean.toString(VIRTUAL_THREADS));
        all.put("conformance.file", root.resolve("file").toString());
        all.put("mp.jwt.verify.publickey", tokens.publicKey());
        return Server.start(platform, application, Files.createDirectories(directory(name)), OPTIONS, all);
    }

    Path directory(String name) {
        return root.resolve(name);
    }

    HttpResponse<String> send(Request request, Server server) throws Exception {
        return client.send(request.to(server), BodyHandlers.ofString());
    }

    /** Sends a request to the audited server alone. */
    Result send(Request request) throws Exception {
        HttpResponse<String> reply = send(request, audited);
        AuditRecord record = recordOf(request);
        assertThat(reply.headers().allValues("X-Request-Id"))
                .as("the id in the reply")
                .containsExactly(request.id);
        assertThat(record.field("http.response.status_code"))
                .as("%s", record)
                .contains(Integer.toString(reply.statusCode()));
        return new Result(reply, record);
    }

    /** Sends a request to both servers, and requires the same reply of each. */
    Result compare(Request request) throws Exception {
        HttpResponse<String> expected = send(request, plain);
        Result result = send(request);
        assertSameHead(result.reply(), expected);
        assertThat(stable(result.reply().body())).isEqualTo(stable(expected.body()));
        assertThat(expected.headers().firstValue("X-Request-Id")).isEmpty();
        return result;
    }

    static void assertSameHead(HttpResponse<?> actual, HttpResponse<?> expected) {
        assertThat(actual.statusCode()).isEqualTo(expected.statusCode());
        assertThat(stableHeaders(actual)).isEqualTo(stableHeaders(expected));
    }

    AuditRecord recordOf(Request request) {
        return journal.await(ends("http", request.id));
    }

    /** Returns the first record of a request that is in the journal now, without waiting for one. */
    AuditRecord firstStoredOf(Request request) {
        return journal.find(JournalView.having("http.request.id", request.id)).get(0);
    }

    AuditRecord callOf(Request request, String action) {
        return journal.await(ends("call", request.id).and(JournalView.having("event.action", action)));
    }

    /** Returns all that a request has caused, once a later request's record shows that the queue has passed it. */
    List<AuditRecord> allOf(Request request) throws Exception {
        send(Request.get("/replies/text"));
        return journal.find(JournalView.having("http.request.id", request.id));
    }

    void open(String gate, Server server) throws Exception {
        assertThat(send(new Request("POST", "/streams/open/" + gate), server).statusCode())
                .isEqualTo(204);
    }

    @Override
    public void close() {
        Stream.of(audited, plain).parallel().forEach(Server::close);
    }

    private static Map<String, List<String>> stableHeaders(HttpResponse<?> reply) {
        Map<String, List<String>> headers = new TreeMap<>(reply.headers().map());
        headers.keySet().removeAll(VARYING);
        headers.replaceAll(
                (name, values) -> values.stream().map(Deployment::stable).toList());
        if (reply.body() instanceof String text && !text.equals(stable(text))) {
            headers.remove("content-length");
        }
        return headers;
    }

    /** Takes out what differs between two servers anyway: an error page's number or stack trace, the port and a session's id. */
    private static String stable(String text) {
        return text.matches("(?s).*\\.java:[0-9]+.*")
                ? "a stack trace"
                : text.replaceAll("(Error id |127\\.0\\.0\\.1:|JSESSIONID=)[0-9a-fA-F-]+", "$1");
    }
}
