package dev.counterfoil.quarkus.internal.deployment;

import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import io.quarkus.test.QuarkusDevModeTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveReloadTest {
    private static final Path JOURNAL = Path.of("target/live-reload").toAbsolutePath();
    private static final int PORT = prepare();

    @RegisterExtension
    static final QuarkusDevModeTest DEV_MODE = new QuarkusDevModeTest()
            .setLogRecordPredicate(record -> true)
            .withApplicationRoot(jar -> jar.addClass(Greeter.class)
                    .addAsResource(new StringAsset("""
                            quarkus.http.host=127.0.0.1
                            quarkus.http.port=%d
                            quarkus.analytics.disabled=true
                            quarkus.devservices.enabled=false
                            counterfoil.sinks=journal
                            counterfoil.journal.dir=%s
                            """.formatted(PORT, JOURNAL)), "application.properties"));

    @Test
    void goesOnInTheSameJournalWithTheNewCodeAndSettings() throws Exception {
        JournalView journal = new JournalView(JOURNAL);
        assertThat(greet("r1")).isEqualTo("Hello colour=red");

        DEV_MODE.modifySourceFile(
                Greeter.class, source -> source.replace("before", "after").replace("Hello", "Welcome"));
        DEV_MODE.modifyResourceFile("application.properties", settings -> settings + "counterfoil.mask.keys=colour\n");

        assertThat(greet("r2")).isEqualTo("Welcome colour=red");
        assertThat(journal.await(ends("call", "r1")).field("event.action")).contains("before");
        assertThat(journal.await(ends("call", "r2")).field("event.action")).contains("after");
        assertThat(journal.await(ends("http", "r1")).field("http.request.body.content"))
                .contains("colour=red");
        assertThat(journal.await(ends("http", "r2")).field("http.request.body.content"))
                .contains("colour=***");
        assertThat(journal.find(having("counterfoil.kind", "http"))).hasSize(2);
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().equals("counterfoil-writer"))
                .hasSize(1);
        assertThat(DEV_MODE.getLogRecords())
                .as("the log of both builds, which lack every optional library")
                .map(record -> record.getMessage() + Arrays.toString(record.getParameters()))
                .anyMatch(line -> line.contains("Installed features"))
                .noneMatch(line -> line.contains("Failed to index"));
    }

    private static String greet(String requestId) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + PORT + "/greet"))
                .header("X-Request-Id", requestId)
                .POST(HttpRequest.BodyPublishers.ofString("colour=red"))
                .build();
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private static int prepare() {
        try {
            Project.emptyDirectory(JOURNAL);
            return Server.freePort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
