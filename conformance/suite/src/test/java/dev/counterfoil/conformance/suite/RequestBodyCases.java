package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.counterfoil.harness.Project;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The application gets each body intact, and the record gets it masked. */
interface RequestBodyCases extends Cases {
    String CONTENT = "http.request.body.content";
    String BYTES = "http.request.body.bytes";
    String STATE = "counterfoil.request_body";

    @TestFactory
    default Stream<DynamicTest> masksEverySampleOfSecretsWithNoConfiguration() throws IOException {
        List<JsonNode> samples = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(
                        Project.file("core/src/test/resources/secrets.jsonl").toFile())
                .readAll();
        assertThat(samples).hasSize(32);
        return samples.stream()
                .map(sample -> DynamicTest.dynamicTest(sample.get("name").asText(), () -> check(sample)));
    }

    private void check(JsonNode sample) throws Exception {
        byte[] body = sample.has("body")
                ? sample.get("body").asText().getBytes(UTF_8)
                : Base64.getDecoder().decode(sample.get("body_base64").asText());
        Request request = new Request(
                        "POST", "/bodies/stream?" + sample.path("query").asText())
                .body(BodyPublishers.ofByteArray(body));
        sample.get("headers")
                .properties()
                .forEach(header ->
                        request.header(header.getKey(), header.getValue().asText()));

        Deployment.Result result = app().compare(request);

        assertThat(result.reply().statusCode()).isEqualTo(200);
        sample.get("hidden")
                .forEach(secret -> assertThat(result.record().json()).doesNotContain(secret.asText()));
        sample.get("kept").forEach(text -> assertThat(result.record().json()).contains(text.asText()));
        if (sample.has("state")) {
            assertThatRecord(result.record()).has(STATE, sample.get("state").asText());
        }
    }

    @ParameterizedTest
    @CsvSource({"json, 1000", "json, 50000", "non-blocking, 1000", "non-blocking, 50000"})
    default void recordsBothBodiesOfAJsonPost(String endpoint, int size) throws Exception {
        String json =
                "{\"diagnosis\":\"%s\",\"password\":\"%1$s\",\"text\":\"%s\"}".formatted(SECRET, "x".repeat(size));

        Deployment.Result result = app().compare(Request.postJson("/bodies/" + endpoint, json));

        assertThat(result.reply().body()).isEqualTo(json);
        assertThatRecord(result.record())
                .has(CONTENT, json.replace(SECRET, "***"))
                .has(BYTES, json.length())
                .has(STATE, "complete")
                .has("http.response.body.content", json.replace(SECRET, "***"))
                .has("http.response.body.bytes", json.length())
                .has("counterfoil.response_body", "complete");
    }

    @Test
    default void recordsAFormAndHidesAMarkedField() throws Exception {
        Request request = Request.post(
                "/bodies/form", "application/x-www-form-urlencoded", "city=Oslo&password=%s&q=%1$s".formatted(SECRET));

        Deployment.Result result = app().compare(request);

        assertThat(result.reply().body()).isEqualTo("Oslo 8 8");
        List<String> fields = List.of("city=Oslo", "password=***", "q=***");
        assertThatRecord(result.record()).has(STATE, "complete");
        if (Difference.PARSES_FORMS_UNSEEN.appliesTo(app())) {
            assertThat(result.record().field(CONTENT).orElseThrow().split("&"))
                    .containsExactlyInAnyOrderElementsOf(fields);
        } else {
            assertThatRecord(result.record()).has(CONTENT, String.join("&", fields));
        }
    }

    @Test
    default void recordsMultipartFieldsButNoFileContent() throws Exception {
        String body = String.join(
                "\r\n",
                "--b1",
                "Content-Disposition: form-data; name=\"file\"; filename=\"scan.txt\"",
                "Content-Type: text/plain",
                "",
                "0123456789".repeat(2048),
                "--b1",
                "Content-Disposition: form-data; name=\"city\"",
                "",
                "Oslo",
                "--b1--",
                "");

        Deployment.Result result =
                app().compare(Request.post("/bodies/multipart", "multipart/form-data; boundary=b1", body));

        assertThat(result.reply().body()).startsWith("Oslo 20480 ");
        assertThatRecord(result.record()).has(BYTES, body.length()).has(STATE, "complete");
        assertThatRecord(result.record())
                .field(CONTENT)
                .contains("Oslo", "scan.txt", "20480")
                .doesNotContain("0123456789");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "non-blocking", "stream"})
    default void keepsABodyThatArrivesInChunksWhole(String endpoint) throws Exception {
        byte[] json = ("{\"text\":\"" + "x".repeat(30_000) + "\"}").getBytes(UTF_8);
        Supplier<InputStream> kilobytes =
                () -> new SequenceInputStream(Collections.enumeration(IntStream.rangeClosed(0, json.length / 1024)
                        .mapToObj(i -> new ByteArrayInputStream(json, i * 1024, 1024))
                        .toList()));

        Deployment.Result result = app().compare(
                        Request.postJson("/bodies/" + endpoint, "").body(BodyPublishers.ofInputStream(kilobytes)));

        assertThatRecord(result.record())
                .has(CONTENT, new String(json, UTF_8))
                .has(BYTES, json.length)
                .has(STATE, "complete");
    }

    @Test
    default void cutsALongBodyAndGivesItsTrueSize() throws Exception {
        Deployment.Result result = app().compare(Request.post("/bodies/stream", "text/plain", "x ".repeat(50_000)));

        assertThatRecord(result.record())
                .has(BYTES, 100_000)
                .has(STATE, "truncated")
                .field(CONTENT)
                .hasSizeBetween(65_000, 65_536);
    }

    @Test
    default void doesNotReadABodyThatTheApplicationIgnores() throws Exception {
        Deployment.Result result = app().compare(Request.postJson("/bodies/ignored", "{\"a\":1}"));

        assertThatRecord(result.record()).has(STATE, "unread").has(BYTES, 7).lacks(CONTENT);
    }

    @Test
    default void leavesOutABodyThatIsNothingButASecret() throws Exception {
        Request request = new Request("PUT", "/bodies/secret")
                .header("Content-Type", "text/plain")
                .body(BodyPublishers.ofString(SECRET));

        assertThatRecord(app().compare(request).record())
                .has(STATE, "off")
                .has(BYTES, 8)
                .lacks(CONTENT)
                .lacks("labels")
                .has("error.message", "too weak: ***");
    }

    @Test
    default void passesAGibibyteUpThroughASmallHeap() throws Exception {
        List<byte[]> blocks = Collections.nCopies(1024, "x ".repeat(1 << 19).getBytes(UTF_8));

        Deployment.Result result =
                app().send(Request.post("/bodies/count", "text/plain", "").body(BodyPublishers.ofByteArrays(blocks)));

        assertThat(result.reply().body()).isEqualTo(Long.toString(1L << 30));
        assertThatRecord(result.record()).has(BYTES, 1L << 30).has(STATE, "truncated");
    }
}
