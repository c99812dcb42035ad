package dev.counterfoil.sink.rig;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.logs.v1.ExportLogsServiceRequest;
import io.opentelemetry.proto.logs.v1.LogRecord;
import io.opentelemetry.proto.logs.v1.ResourceLogs;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.zip.GZIPInputStream;

/** Receives logs over OTLP/HTTP, as a collector does. */
public final class Receiver implements Destination, AutoCloseable {
    private final int port = Loopback.freePort();
    private final List<ResourceLogs> accepted = new CopyOnWriteArrayList<>();
    private volatile ToIntFunction<ExportLogsServiceRequest> status = request -> 200;
    private volatile Headers lastHeaders;
    private HttpServer server;

    public Receiver() throws IOException {
        start();
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    /** Chooses the status of each answer. Only the logs of a request that gets 200 are kept. */
    public void answer(ToIntFunction<ExportLogsServiceRequest> newStatus) {
        status = newStatus;
    }

    public Headers lastHeaders() {
        return lastHeaders;
    }

    public List<ResourceLogs> resources() {
        return accepted;
    }

    /** Returns Counterfoil's logs, without those of a runtime that exports its own. */
    public List<LogRecord> logs() {
        return accepted.stream()
                .flatMap(resource -> resource.getScopeLogsList().stream())
                .filter(scope -> scope.getScope().getName().equals("dev.counterfoil"))
                .flatMap(scope -> scope.getLogRecordsList().stream())
                .toList();
    }

    @Override
    public String sink() {
        return "otel";
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("counterfoil.otel.endpoint", url());
    }

    @Override
    public List<String> lines() {
        return logs().stream().map(log -> log.getBody().getStringValue()).toList();
    }

    @Override
    public void start() throws IOException {
        server = HttpServer.create(Loopback.address(port), 0);
        server.createContext("/v1/logs", this::receive);
        server.start();
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    @Override
    public void close() {
        stop();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            lastHeaders = exchange.getRequestHeaders();
            InputStream body = exchange.getRequestBody();
            boolean zipped = "gzip".equals(lastHeaders.getFirst("Content-Encoding"));
            var request = ExportLogsServiceRequest.parseFrom(zipped ? new GZIPInputStream(body) : body);
            int answer = status.applyAsInt(request);
            if (answer == 200) {
                accepted.addAll(request.getResourceLogsList());
            }
            exchange.getResponseHeaders().set("Content-Type", "application/x-protobuf");
            exchange.sendResponseHeaders(answer, -1);
        }
    }
}
