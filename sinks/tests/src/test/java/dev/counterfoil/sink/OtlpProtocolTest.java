package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchException;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditSink;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.delivery.sink.PartialDeliveryException;
import dev.counterfoil.internal.delivery.sink.ThrottledException;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Log;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.Receiver.Reply;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.Write;
import io.opentelemetry.proto.collector.logs.v1.ExportLogsPartialSuccess;
import io.opentelemetry.proto.collector.logs.v1.ExportLogsServiceRequest;
import io.opentelemetry.proto.collector.logs.v1.ExportLogsServiceResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The otel sink reads each answer as OTLP/HTTP says, also from a receiver that misbehaves. */
class OtlpProtocolTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    @RegisterExtension
    final Log log = new Log();

    @AutoClose
    final Receiver receiver = new Receiver();

    OtlpProtocolTest() throws IOException {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | application/x-protobuf | ''
            204 | text/plain             | ''
            202 | application/json       | {}
            200 | application/json       | {"partialSuccess":{}}
            """)
    void takesAReceiversSuccessAsDelivery(int status, String type, String body) throws Exception {
        receiver.reply(request -> Reply.of(status, type, body));

        sinks.open(receiver).write(Records.events(2));

        assertThat(receiver.requests()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/html; charset=utf-8 | <html>Sign in</html>
            text/html                | ''
            application/x-protobuf   | <html>Sign in</html>
            application/json         | {"error":"not signed in"}
            application/json         | [
            text/plain               | hi
            """)
    void takesAnyOtherSuccessForAnOutage(String type, String body) {
        receiver.reply(request -> Reply.of(200, type, body));

        assertThatIOException().isThrownBy(this::write).withMessageContaining("not as an OTLP receiver does");
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303})
    void followsNoRedirectThatWouldLeaveTheRecordsBehind(int status) {
        replyFirst(Reply.of(status).with("Location", "/v1/logs/login"));

        assertThatIOException().isThrownBy(this::write).withMessageContaining("status " + status + ", a redirect");
        assertThat(receiver.requests()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {307, 308})
    void followsARedirectThatKeepsTheRequest(int status) throws Exception {
        replyFirst(Reply.of(status).with("Location", "/v1/logs/moved"));

        write();

        assertThat(receiver.lines()).containsExactly(Records.exchange().json());
    }

    @Test
    void followsNoRedirectToAnotherOriginOrWithoutEnd() throws Exception {
        try (Receiver other = new Receiver()) {
            for (String location : List.of(other.url() + "/v1/logs", "/v1/logs", "not a URL")) {
                receiver.reply(request -> Reply.of(307).with("Location", location));

                assertThatIOException().isThrownBy(this::write).withMessageContaining("a redirect");
            }
            assertThat(other.requests()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"400, 422", "400, 400", "422, 422", "413, 422"})
    void setsAsideOneRecordOfAReceiverThatRefusesAnEmptyRequest(int toRecord, int toNothing, @TempDir Path journal)
            throws Exception {
        receiver.reply(request -> holds(request, "order.bad")
                ? Reply.of(toRecord, "text/plain", "entry too\nlong")
                : Reply.of(request.getResourceLogsCount() == 0 ? toNothing : 204));

        try (Counterfoil counterfoil = new JournalNode(journal, "shop", "node-a").start(receiver)) {
            Stream.of("order.first", "order.bad", "order.last")
                    .forEach(action -> counterfoil.context().event(action, null));
        }

        assertThat(String.join("\n", receiver.lines()))
                .contains("order.first", "order.last")
                .doesNotContain("order.bad");
        try (Stream<Path> setAside = Files.list(journal.resolve("set-aside"))) {
            assertThat(setAside.toList())
                    .singleElement()
                    .satisfies(file -> assertThat(file).content().contains("order.bad", "entry too long"));
        }
    }

    @Test
    void countsAPartialSuccessAndDoesNotRepeatTheRequest() {
        receiver.reply(request -> partialSuccess(2, "too old for s3cr3t"));
        AuditSink sink = sinks.open(receiver, "headers", "Authorization=Bearer%20s3cr3t");

        assertThatThrownBy(() -> sink.write(Records.events(5)))
                .hasMessageEndingWith("rejected 2 of 5 records in a request: too old for ***")
                .isInstanceOfSatisfying(
                        PartialDeliveryException.class,
                        e -> assertThat(e.refused()).isEqualTo(2));
        assertThatThrownBy(() -> sink.write(Records.events(1))).isInstanceOf(RejectedException.class);
        assertThat(receiver.requests()).hasSize(2);
    }

    @Test
    void readsAPartialSuccessInJson() {
        receiver.reply(
                request -> Reply.of(200, "application/json", "{\"partialSuccess\":{\"rejectedLogRecords\":\"1\"}}"));

        assertThatThrownBy(this::write).isInstanceOf(RejectedException.class);
    }

    @Test
    void passesOnAWarningThatRejectsNothing() throws Exception {
        receiver.reply(request -> partialSuccess(0, "quota nearly used"));

        write();

        assertThat(log.text()).contains("accepted the records with a warning: quota nearly used");
    }

    @ParameterizedTest
    @CsvSource({"429, 60, 60", "503, 5, 5", "429, 99999999999999999999999, 3600"})
    void readsRetryAfterInSeconds(int status, String header, int seconds) {
        receiver.reply(request -> Reply.of(status).with("Retry-After", header));

        assertThat(pause()).hasSeconds(seconds);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"EEE, dd MMM yyyy HH:mm:ss 'GMT'", "EEEE, dd-MMM-yy HH:mm:ss 'GMT'", "EEE MMM ppd HH:mm:ss yyyy"
            })
    void readsRetryAfterAsADate(String form) {
        receiver.reply(request -> Reply.of(503)
                .with(
                        "Retry-After",
                        DateTimeFormatter.ofPattern(form, Locale.US)
                                .format(ZonedDateTime.now(ZoneOffset.UTC).plusMinutes(30))));

        assertThat(pause()).isBetween(Duration.ofMinutes(25), Duration.ofMinutes(30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "-5", "0", "Sun, 06 Nov 1994 08:49:37 GMT"})
    void backsOffByItselfWhenRetryAfterSaysNothing(String header) {
        receiver.reply(request -> Reply.of(429).with("Retry-After", header));

        assertThatThrownBy(this::write).isExactlyInstanceOf(IOException.class).hasMessageEndingWith("status 429");
    }

    @Test
    void staysAwayAsLongAsItIsToldAndStillShutsDown(@TempDir Path journal) {
        receiver.reply(request -> Reply.of(429).with("Retry-After", "3000"));

        try (Counterfoil counterfoil = new JournalNode(journal, "shop", "node-a").start(receiver)) {
            await().atMost(Jvm.PATIENCE).until(() -> log.text().contains("asks for a pause of 3000 s"));
            assertThat(counterfoil.flush(Duration.ofMillis(300))).isFalse();
        }

        assertThat(receiver.requests()).hasSize(1);
    }

    @Test
    void hangsUpOnAnAnswerWithoutEnd() throws Exception {
        try (ServerSocket server = Loopback.silentServer()) {
            Write write = new Write(
                    sinks.open("otel", "endpoint", "http://" + Loopback.HOST + ":" + server.getLocalPort()),
                    Records.events(1));
            try (Socket connection = server.accept()) {
                OutputStream out = connection.getOutputStream();
                assertThat(connection.getInputStream().read()).isNotNegative();
                out.write("HTTP/1.1 200 OK\r\nContent-Length: 1000000000\r\n\r\n".getBytes(StandardCharsets.US_ASCII));

                assertThatIOException().isThrownBy(() -> {
                    for (int i = 0; i < 10_000; i++) {
                        out.write(new byte[65_536]);
                    }
                });
                assertThat(write.failure()).isInstanceOf(IOException.class);
            }
        }
    }

    private void write() throws Exception {
        sinks.open(receiver).write(List.of(Records.exchange()));
    }

    private Duration pause() {
        Exception failure = catchException(this::write);
        assertThat(failure).isInstanceOf(ThrottledException.class);
        return ((ThrottledException) failure).delay();
    }

    private void replyFirst(Reply reply) {
        receiver.reply(request -> receiver.requests().size() == 1 ? reply : Reply.of(200));
    }

    private static Reply partialSuccess(int rejected, String message) {
        var partial = ExportLogsPartialSuccess.newBuilder()
                .setRejectedLogRecords(rejected)
                .setErrorMessage(message);
        return Reply.of(200)
                .with(ExportLogsServiceResponse.newBuilder()
                        .setPartialSuccess(partial)
                        .build());
    }

    private static boolean holds(ExportLogsServiceRequest request, String text) {
        return request.getResourceLogsList().stream()
                .flatMap(resource -> resource.getScopeLogsList().stream())
                .flatMap(scope -> scope.getLogRecordsList().stream())
                .anyMatch(record -> record.getBody().getStringValue().contains(text));
    }
}
