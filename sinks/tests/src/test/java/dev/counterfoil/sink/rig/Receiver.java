package dev.counterfoil.sink.rig;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.logs.v1.ExportLogsServiceRequest;
import io.opentelemetry.proto.logs.v1.LogRecord;
import io.opentelemetry.proto.logs.v1.ResourceLogs;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.zip.GZIPInputStream;

/** Receives logs over OTLP/HTTP, as a collector does. */
public final class Receiver implements Destination, AutoCloseable {
    private final int port = Loopback.freePort();
    private final List<ResourceLogs> accepted = new CopyOnWriteArrayList<>();
    private final List<ExportLogsServiceRequest> requests = new CopyOnWriteArrayList<>();
    private volatile Function<ExportLogsServiceRequest, Reply> replies = request -> Reply.of(200);
    private volatile Headers lastHeaders;
    private HttpServer server;

    /** An HTTP response. */
    public record Reply(int status, Map<String, String> headers, ByteString body) {

        public static Reply of(int status) {
            return of(status, "application/x-protobuf", "");
        }

        public static Reply of(int status, String type, String body) {
            return new Reply(status, Map.of("Content-Type", type), ByteString.copyFromUtf8(body));
        }

        public Reply with(String header, String value) {
            Map<String, String> more = new HashMap<>(headers);
            more.put(header, value);
            return new Reply(status, more, body);
        }

        public Reply with(MessageLite message) {
            return new Reply(status, headers, message.toByteString());
        }
    }

    public Receiver() throws IOException {
        start();
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    /** Chooses the status of each answer. Only the logs of a request that gets a 2xx are kept. */
    public void answer(ToIntFunction<ExportLogsServiceRequest> newStatus) {
        reply(request -> Reply.of(newStatus.applyAsInt(request)));
    }

    /** Chooses each whole answer. */
    public void reply(Function<ExportLogsServiceRequest, Reply> newReplies) {
        replies = newReplies;
    }

    /** Returns every request, whatever its answer was. */
    public List<ExportLogsServiceRequest> requests() {
        return requests;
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
            requests.add(request);
            Reply reply = replies.apply(request);
            if (reply.status() / 100 == 2) {
                accepted.addAll(request.getResourceLogsList());
            }
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(
                    reply.status(), reply.body().isEmpty() ? -1 : reply.body().size());
            reply.body().writeTo(exchange.getResponseBody());
        }
    }
}
