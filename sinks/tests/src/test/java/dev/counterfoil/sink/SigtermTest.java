package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Server;
import dev.counterfoil.jaxrs.AuditFeature;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Service;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SIGTERM on plain Jersey under load: the log ends as the journal does, and accounts for every answered request. */
class SigtermTest {
    private static final int MAX_REQUESTS = 200_000;

    /** An application with no set-up, which may stop its server in a shutdown hook. */
    public static final class Application {
        private Application() {}

        public static void main(String[] arguments) throws InterruptedException {
            ResourceConfig application = new ResourceConfig()
                    .register(AuditFeature.class)
                    .register(new Service.Orders(null, Optional.empty()))
                    .property("jersey.config.server.wadl.disableWadl", true);
            HttpServer server = GrizzlyHttpServerFactory.createHttpServer(
                    URI.create("http://" + Loopback.HOST + ":" + arguments[0] + "/"), application);
            if (Boolean.getBoolean("stops.its.server")) {
                Runtime.getRuntime().addShutdownHook(new Thread(server::shutdownNow));
            }
            System.out.println(Service.READY);
            new CountDownLatch(1).await();
        }
    }

    /** Like Liberty's, a log manager of another class that still loses its handlers in the JDK's shutdown hook. */
    public static final class OtherLogManager extends LogManager {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            handlers=java.util.logging.ConsoleHandler                    | false | false
            handlers=java.util.logging.ConsoleHandler                    | false | true
            handlers=java.util.logging.FileHandler                       | false | false
            counterfoil.audit.handlers=java.util.logging.FileHandler     | true  | false
            """)
    void leavesAWholeLog(String handlers, boolean stopsItsServer, boolean otherManager, @TempDir Path directory)
            throws Exception {
        Path file = directory.resolve("audit.log");
        Path logging = Files.writeString(directory.resolve("logging.properties"), handlers + """

                java.util.logging.FileHandler.pattern=audit.log
                java.util.logging.FileHandler.formatter=java.util.logging.SimpleFormatter
                """);
        JournalNode trail = new JournalNode(directory.resolve("journal"), "shop", "node-a");
        Map<String, String> settings = trail.settings();
        settings.put("counterfoil.sinks", "journal,log");
        settings.put("java.util.logging.config.file", logging.toString());
        settings.put("stops.its.server", Boolean.toString(stopsItsServer));
        if (otherManager) {
            settings.put("java.util.logging.manager", OtherLogManager.class.getName());
        }
        AtomicInteger answered = new AtomicInteger();

        Server server = Jvm.start(Application.class, directory, Loopback.freePort(), settings, Service.READY);
        List<Thread> clients = Stream.generate(() -> new Thread(() -> order(server, answered)))
                .limit(3)
                .toList();
        try (server) {
            clients.forEach(Thread::start);
            await().atMost(Jvm.PATIENCE).until(() -> answered.get() > 50);
        }
        for (Thread client : clients) {
            client.join();
        }

        List<AuditRecord> logged = (handlers.contains("File") ? Files.readString(file) : server.log())
                .lines()
                .filter(line -> line.startsWith("INFO: {") || line.startsWith("WARNING: {"))
                .map(line -> AuditRecord.parse(line.substring(line.indexOf('{'))))
                .toList();
        List<String> journal = trail.lines();
        assertThat(logged.get(logged.size() - 1).json())
                .isEqualTo(journal.get(journal.size() - 1))
                .contains("checkpoint");
        assertThat(logged).map(AuditRecord::id).doesNotHaveDuplicates();
        assertThat(logged.stream().mapToInt(SigtermTest::requests).sum())
                // A reply that was on its way when the server stopped may be recorded, and counted in the gap as well.
                .isBetween(answered.get(), answered.get() + 2 * clients.size());
    }

    private static int requests(AuditRecord record) {
        return record.field("counterfoil.kind").orElseThrow().equals("http")
                ? 1
                : record.field("counterfoil.dropped").map(Integer::parseInt).orElse(0);
    }

    private static void order(Server server, AtomicInteger answered) {
        HttpClient client = HttpClient.newHttpClient();
        try {
            while (answered.get() < MAX_REQUESTS
                    && Service.order(client, server.uri("/orders"), "{}").statusCode() == 200) {
                answered.incrementAndGet();
            }
        } catch (IOException | InterruptedException gone) {
            // The server has stopped.
        }
    }
}
