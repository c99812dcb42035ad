package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An EAR on Payara Server, with Counterfoil in its {@code lib}: its two WARs and its EJB jar share one trail. */
@Tag("servers")
class EarIT {
    private static final String PACKAGE = "dev/counterfoil/conformance/ear/";
    private static final String APPLICATION = """
            <application xmlns="https://jakarta.ee/xml/ns/jakartaee" version="10">
              <module><ejb>reservations.jar</ejb></module>
              <module><web><web-uri>shop.war</web-uri><context-root>/shop</context-root></web></module>
              <module><web><web-uri>office.war</web-uri><context-root>/office</context-root></web></module>
            </application>
            """;

    private final Path built = Project.file("conformance/servers/ear/target");
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void writesOneJournalWithOneStartAndOneStop() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/ear"));
        Path ear = Files.write(dir.resolve("firm.ear"), ear());
        JournalView journal = new JournalView(dir.resolve("journal"));

        try (Server server = Server.start(
                        Platform.PAYARA_SERVER, ear, dir, List.of("-XX:TieredStopAtLevel=1"), Map.of())
                .awaitReady()) {
            for (String[] visit : new String[][] {
                {"/shop/items/cups", "/shop/items/{item}", "cups"}, {"/office/paper", "/office/paper", "paper"}
            }) {
                Request request = Request.get(visit[0]);
                assertThat(client.send(request.to(server), BodyHandlers.ofString())
                                .body())
                        .isEqualTo("reserved " + visit[2]);

                AuditRecord exchange = journal.await(ends("http", request.id));
                assertThatRecord(exchange)
                        .has("http.route", visit[1])
                        .has("http.response.body.content", "reserved " + visit[2]);
                assertThatRecord(journal.await(ends("call", request.id))).has("counterfoil.parent", exchange.id());
            }
        }

        assertThat(journal.find(having("counterfoil.kind", "http"))).hasSize(2);
        assertThat(journal.find(having("event.action", "counterfoil.start"))).hasSize(1);
        assertThat(journal.find(having("event.action", "counterfoil.stop"))).hasSize(1);
    }

    private byte[] ear() throws IOException {
        Map<String, byte[]> entries = filesIn(built.resolve("lib"), "lib/");
        entries.put("META-INF/application.xml", APPLICATION.getBytes(UTF_8));
        entries.put(
                "lib/settings.jar",
                zip(Map.of(
                        "META-INF/microprofile-config.properties",
                        "counterfoil.sinks=journal\ncounterfoil.journal.dir=journal\n".getBytes(UTF_8))));
        entries.put("reservations.jar", module("ejb", ""));
        entries.put("shop.war", module("shop", "WEB-INF/classes/"));
        entries.put("office.war", module("office", "WEB-INF/classes/"));
        return zip(entries);
    }

    private byte[] module(String name, String root) throws IOException {
        return zip(filesIn(built.resolve("classes/" + PACKAGE + name), root + PACKAGE + name + "/"));
    }

    private static Map<String, byte[]> filesIn(Path dir, String prefix) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (Stream<Path> files = Files.list(dir)) {
            for (Path file : files.toList()) {
                entries.put(prefix + file.getFileName(), Files.readAllBytes(file));
            }
        }
        return entries;
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                archive.putNextEntry(new ZipEntry(entry.getKey()));
                archive.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
