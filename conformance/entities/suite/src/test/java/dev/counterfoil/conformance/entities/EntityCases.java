package dev.counterfoil.conformance.entities;

import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What a server adds to the providers' own tests: finding the adapter, JTA, and the request around a change. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EntityCases {

    static final String WAR = "war/target/server.war";

    private static final String SECRET = "Xk29plum";
    private static final List<String> OPTIONS = List.of("-Xmx384m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Platform platform;
    private final Path application;
    private Server server;
    private JournalView records;
    private int requests;

    /** A reply, with the id of its request and the changes that it caused. */
    record Visit(String id, int status, String body, List<AuditRecord> changes) {

        /** Returns one line for each change, with the fields that it has of those given. */
        List<String> show(String... fields) {
            return changes.stream()
                    .map(change -> Stream.of(fields)
                            .flatMap(field -> change.field(field).stream())
                            .collect(Collectors.joining(" ")))
                    .toList();
        }
    }

    EntityCases(Platform platform, String application) {
        this.platform = platform;
        this.application = Project.file("conformance/entities/" + application);
    }

    /** Returns the settings that only this server needs. */
    Map<String, String> ownSettings() throws URISyntaxException {
        return Map.of();
    }

    /** Returns the application as this server needs it. */
    Path adapt(Path built, Path dir) throws IOException {
        return built;
    }

    @BeforeAll
    void start() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target", getClass().getSimpleName()));
        Path trail = Files.createDirectory(dir.resolve("records"));
        Map<String, String> settings = new HashMap<>(ownSettings());
        settings.put("conformance.records", trail.resolve("all.jsonl").toString());
        server = Server.start(platform, adapt(application, dir), dir, OPTIONS, settings)
                .awaitReady();
        records = new JournalView(trail);
    }

    @AfterAll
    void stop() {
        if (server != null) {
            server.close();
            assertThat(server.log()).doesNotContain("Counterfoil failed", "not recorded");
            assertThat(records.find(record -> record.json().contains(SECRET))).isEmpty();
        }
    }

    @Test
    void aChangeAtStartUpIsRecorded() {
        AuditRecord first = records.await(having("counterfoil.kind", "change"));

        assertThat(first.json()).contains("Founding");
        assertThat(first.field("counterfoil.transaction")).contains("committed");
    }

    @Test
    void anUpdateThatIsFlushedAtCommitHasItsUserParentAndDiff() throws Exception {
        String id = join("Oslo");

        Visit move = post("/members/" + id + "/move?city=Bergen&password=" + SECRET);

        String parent = records.await(ends("call", move.id())).id();
        assertThat(move.show(
                        "event.action",
                        "counterfoil.target",
                        "user.name",
                        "counterfoil.parent",
                        "counterfoil.transaction"))
                .containsExactly("Person.update Person/" + id + " clerk " + parent + " committed");
        assertThat(move.show("counterfoil.changes")).containsExactly("""
                [{"path":"/city","before":"Oslo","after":"Bergen"},\
                {"path":"/password","after":"***"},{"path":"/tags/-","after":"secured"}]""");
        assertThat(records.await(ends("http", move.id())).field("counterfoil.subjects"))
                .contains("[\"member/" + id + "\"]");
    }

    @Test
    void aTransactionWithinAnotherHasItsOwnOutcome() throws Exception {
        String member = "/members/" + join("Oslo");

        Visit failed = post(member + "/move-and-fail");

        assertThat(failed.show("event.action", "counterfoil.transaction"))
                .containsExactly("Person.insert committed", "Person.update rolled_back");
        assertThat(send("GET", member).body()).isEqualTo("Oslo");
    }

    @Test
    void aFlushThatFailsAtCommitIsARollback() throws Exception {
        String id = join("Oslo");
        post("/members/" + id + "/lend?title=Hunger");

        Visit failed = post("/members/" + id + "/replace");

        assertThat(failed.status()).isEqualTo(500);
        assertThat(post("/members/rename-city?from=Ghost%20town").body()).isEqualTo("0");
        assertThat(failed.show("event.action", "counterfoil.transaction")).containsExactly("Person.insert rolled_back");
    }

    @Test
    void anEntityThatOnlyTheSettingsSelectIsAudited() throws Exception {
        String id = join("Oslo");
        post("/members/" + id + "/lend?title=Pan");

        assertThat(post("/members/give-back?title=Pan").show("event.action", "counterfoil.changes"))
                .containsExactly("""
                Loan.delete [{"path":"/borrower","before":%s},{"path":"/title","before":"Pan"}]""".formatted(id));
    }

    @Test
    void aBulkStatementHasItsCount() throws Exception {
        join("Kristiania");
        join("Kristiania");

        Visit renamed = post("/members/rename-city?from=Kristiania");

        assertThat(renamed.show("event.action", "counterfoil.details.count", "counterfoil.transaction"))
                .containsExactly("Person.bulk 2 committed");
        assertThat(renamed.show("counterfoil.details.statement").get(0))
                .startsWithIgnoringCase("update person")
                .doesNotContain("Renamed");
    }

    @Test
    void aDurableChangeCommitsOnlyIfItsRecordIsStored() throws Exception {
        String member = "/members/" + join("Oslo");

        Visit stored = post(member + "/move-durably");
        Visit rejected = post(member + "/move-durably");

        assertThat(stored.show("counterfoil.phase", "counterfoil.transaction"))
                .containsExactly("start unknown", "committed");
        assertThat(rejected.status()).isGreaterThanOrEqualTo(500);
        assertThat(rejected.show("counterfoil.phase", "counterfoil.transaction"))
                .containsExactly("rolled_back");
        assertThat(send("GET", member).body()).isEqualTo("Bergen");
    }

    final Visit post(String path) throws IOException, InterruptedException {
        return send("POST", path);
    }

    private String join(String city) throws IOException, InterruptedException {
        Visit joined = post("/members?city=" + city);
        assertThat(joined.show("event.action", "counterfoil.target"))
                .as(joined.body())
                .containsExactly("Person.insert Person/" + joined.body());
        return joined.body();
    }

    private Visit send(String method, String path) throws IOException, InterruptedException {
        String id = "r-" + ++requests;
        HttpRequest request = HttpRequest.newBuilder(server.uri(path))
                .header("X-Request-Id", id)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        HttpResponse<String> reply = client.send(request, HttpResponse.BodyHandlers.ofString());
        records.await(ends("http", id));
        return new Visit(
                id,
                reply.statusCode(),
                reply.body(),
                records.find(having("http.request.id", id).and(having("counterfoil.kind", "change"))));
    }
}
