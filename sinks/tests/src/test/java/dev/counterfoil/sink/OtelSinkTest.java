package dev.counterfoil.sink;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Log;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.Write;
import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.exporter.otlp.http.logs.OtlpHttpLogRecordExporter;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.logs.v1.LogRecord;
import io.opentelemetry.proto.logs.v1.SeverityNumber;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.logs.SdkLoggerProvider;
import io.opentelemetry.sdk.logs.export.BatchLogRecordProcessor;
import io.opentelemetry.sdk.logs.export.LogRecordExporter;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtelSinkTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    @RegisterExtension
    final Log log = new Log();

    @AutoClose
    final Receiver receiver = new Receiver();

    OtelSinkTest() throws IOException {}

    @Test
    void exportsTheExactTextWithItsTraceAndConventionalAttributes() throws Exception {
        sinks.open(receiver).write(List.of(Records.exchange()));

        LogRecord exported = receiver.logs().get(0);
        assertThat(exported.getBody().getStringValue())
                .isEqualTo(Records.exchange().json());
        assertThat(Instant.EPOCH.plusNanos(exported.getTimeUnixNano())).isEqualTo("2026-03-01T10:15:30.123456Z");
        assertThat(exported.getSeverityNumber()).isEqualTo(SeverityNumber.SEVERITY_NUMBER_WARN);
        assertThat(HexFormat.of().formatHex(exported.getTraceId().toByteArray()))
                .isEqualTo("4bf92f3577b34da6a3ce929d0e0e4736");
        assertThat(HexFormat.of().formatHex(exported.getSpanId().toByteArray())).isEqualTo("00f067aa0ba902b7");
        assertThat(values(exported.getAttributesList()))
                .containsOnly(
                        entry("log.record.uid", "exchange-1"),
                        entry("event.action", "POST /orders/{id}"),
                        entry("event.outcome", "failure"),
                        entry("event.duration", 1500L),
                        entry("event.sequence", 7L),
                        entry("user.name", "zoë"),
                        entry("client.address", "127.0.0.1"),
                        entry("url.path", "/orders/42"),
                        entry("url.query", "coupon=x"),
                        entry("http.route", "/orders/{id}"),
                        entry("http.request.id", "request-1"),
                        entry("http.request.method", "POST"),
                        entry("http.request.body.size", 2L),
                        entry("http.response.status_code", 409L),
                        entry("error.type", "shop.OutOfStock"),
                        entry("exception.type", "shop.OutOfStock"),
                        entry("exception.message", "None left"),
                        entry("counterfoil.kind", "http"),
                        entry("counterfoil.target", "order/42"));
        assertThat(values(receiver.resources().get(0).getResource().getAttributesList()))
                .contains(entry("service.name", "shop"), entry("service.instance.id", "node-a"));
    }

    @Test
    void sendsToAnEndpointWhatOpenTelemetrysOwnExporterSends() throws Exception {
        sinks.open(receiver).write(List.of(Records.exchange()));
        try (OpenTelemetrySdk sdk = applicationSdk()) {
            sinks.withBean("", sdk).open("otel").write(List.of(Records.exchange()));
        }

        LogRecord own = receiver.logs().get(0);
        LogRecord standard = receiver.logs().get(1);
        assertThat(values(own.getAttributesList())).isEqualTo(values(standard.getAttributesList()));
        assertThat(own.toBuilder().clearAttributes().clearObservedTimeUnixNano().build())
                .isEqualTo(standard.toBuilder()
                        .clearAttributes()
                        .clearObservedTimeUnixNano()
                        .build());
        assertThat(own.getObservedTimeUnixNano()).isPositive();
    }

    @Test
    void exportsATombstone() throws Exception {
        sinks.open(receiver).write(List.of(Records.tombstone()));

        assertThat(receiver.lines()).containsExactly(Records.tombstone().json());
        assertThat(receiver.logs().get(0).getTraceId()).isEmpty();
        assertThat(receiver.logs().get(0).getSeverityText()).isEqualTo("INFO");
    }

    @Test
    void sendsItsHeadersAndLogsNone() throws Exception {
        receiver.answer(request -> 401);
        AuditSink sink = sinks.open(receiver, "headers", "Authorization=Basic%20s3cr3t+a==, X-Scope-OrgID=shop");

        assertThatIOException()
                .isThrownBy(() -> sink.write(Records.events(1)))
                .withMessage(receiver.url() + " answered with status 401");
        assertThat(receiver.lastHeaders().get("Authorization")).containsExactly("Basic s3cr3t+a==");
        assertThat(receiver.lastHeaders().get("X-Scope-OrgID")).containsExactly("shop");
        assertThat(log.text()).doesNotContain("s3cr3t");
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 403, 404, 413, 500})
    void blamesNoRecordWhenTheReceiverRefusesEverything(int status) {
        receiver.answer(request -> status);

        assertThatIOException()
                .isThrownBy(() -> sinks.open(receiver).write(Records.events(1)))
                .withMessageEndingWith("status " + status);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 413})
    void rejectsARecordThatTheReceiverRefusesAndGoesOn(int status) throws Exception {
        receiver.answer(request -> request.getSerializedSize() > 20_000 ? status : 200);
        AuditSink sink = sinks.open(receiver);

        assertThatThrownBy(() -> sink.write(List.of(Records.ofSize(50_000)))).isInstanceOf(RejectedException.class);
        sink.write(List.of(Records.exchange()));

        assertThat(receiver.lines()).containsExactly(Records.exchange().json());
    }

    @Test
    void answersAnInterruptAndLeavesNoThreadBehind() throws Exception {
        try (ServerSocket silent = Loopback.silentServer()) {
            String address = Loopback.HOST + ":" + silent.getLocalPort();
            AuditSink sink = sinks.open("otel", "endpoint", "http://" + address);
            Write write = new Write(sink, Records.events(1));

            try (Socket connection = silent.accept()) {
                assertThat(connection.getInputStream().read()).isNotNegative();
                assertThat(write.interrupt().failure()).isInstanceOf(InterruptedException.class);
                sink.close();
                await().atMost(Jvm.PATIENCE)
                        .until(() -> Thread.getAllStackTraces().keySet().stream()
                                .noneMatch(thread -> thread.getName().startsWith("counterfoil-otel")));
            }
        }
    }

    @Test
    void pacesABacklogSoThatTheApplicationsSdkDropsNothing() throws Exception {
        List<AuditRecord> backlog = Records.events(6000);
        try (OpenTelemetrySdk sdk = applicationSdk()) {
            sinks.withBean("", sdk).open("otel").write(backlog);

            assertThat(receiver.lines()).isEqualTo(Records.lines(backlog));
        }
    }

    /** The limit that the docs warn of. Should the SDK ever report a failed export, the sink can promise more. */
    @Test
    void cannotTellThatTheApplicationsSdkFailedToExport() throws Exception {
        receiver.answer(request -> 500);
        try (OpenTelemetrySdk sdk = applicationSdk()) {
            sinks.withBean("", sdk).open("otel").write(Records.events(1));
        }

        assertThat(receiver.lastHeaders()).isNotNull();
        assertThat(receiver.lines()).isEmpty();
    }

    @Test
    void refusesToStartOnAnOpenTelemetryThatDiscardsLogs() {
        try (OpenTelemetrySdk withoutLogs = OpenTelemetrySdk.builder().build()) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> sinks.withBean("", withoutLogs).open("otel"))
                    .withMessageContaining("exports no logs");
        }
    }

    @Test
    void refusesAnSdkWhoseOnlyExporterDiscards() {
        SdkLoggerProvider logs = SdkLoggerProvider.builder()
                .addLogRecordProcessor(BatchLogRecordProcessor.builder(LogRecordExporter.composite())
                        .build())
                .build();

        try (OpenTelemetrySdk discarding =
                OpenTelemetrySdk.builder().setLoggerProvider(logs).build()) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> sinks.withBean("", discarding).open("otel"))
                    .withMessageContaining("exports no logs");
        }
    }

    @Test
    void waitsForTheApplicationToSetTheGlobalInstance() throws Exception {
        AuditSink sink = sinks.open("otel");
        assertThatIOException()
                .isThrownBy(() -> sink.write(Records.events(1)))
                .withMessageContaining("exports no logs");

        try (OpenTelemetrySdk sdk = applicationSdk()) {
            GlobalOpenTelemetry.set(sdk);
            sink.write(List.of(Records.exchange()));
        } finally {
            GlobalOpenTelemetry.resetForTest();
        }

        assertThat(receiver.lines()).containsExactly(Records.exchange().json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            endpoint | localhost:4318                 | is "localhost:4318"; allowed: an http or https URL
            endpoint | http://ann:s3cr3t@127.0.0.1    | is not valid; allowed: an http or https URL
            endpoint | http://127.0.0.1/?token=s3cr3t | is not valid; allowed: an http or https URL
            headers  | Host=s3cr3t                    | is not valid; allowed: name=value pairs
            headers  | s3cr3t                         | is not valid; allowed: name=value pairs
            headers  | key=s3cr3t%0D%0AHost: x        | is not valid; allowed: name=value pairs
            """)
    void refusesABadSettingWithoutShowingASecret(String key, String value, String complaint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open(receiver, key, value))
                .withMessageStartingWith("counterfoil.otel." + key + " " + complaint)
                .withMessageNotContaining("s3cr3t")
                .withNoCause();
    }

    private OpenTelemetrySdk applicationSdk() {
        var exporter = OtlpHttpLogRecordExporter.builder()
                .setEndpoint(receiver.url() + "/v1/logs")
                .build();
        var logs = SdkLoggerProvider.builder()
                .addLogRecordProcessor(BatchLogRecordProcessor.builder(exporter).build())
                .build();
        return OpenTelemetrySdk.builder().setLoggerProvider(logs).build();
    }

    private static Map<String, Object> values(List<KeyValue> attributes) {
        return attributes.stream()
                .collect(toMap(
                        KeyValue::getKey,
                        pair -> pair.getValue()
                                .getAllFields()
                                .values()
                                .iterator()
                                .next()));
    }
}
