package dev.counterfoil.conformance.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.harness.Server;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A request that can be sent to more than one server. Each has an id of its own. */
final class Request {
    private static final AtomicInteger LAST = new AtomicInteger();

    final String id = "r-" + LAST.incrementAndGet();

    private final String method;
    private final String path;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private BodyPublisher body = BodyPublishers.noBody();

    Request(String method, String path) {
        this.method = method;
        this.path = path;
        headers.put("X-Request-Id", id);
    }

    static Request get(String path) {
        return new Request("GET", path);
    }

    static Request post(String path, String contentType, String body) {
        return new Request("POST", path).header("Content-Type", contentType).body(BodyPublishers.ofString(body));
    }

    static Request postJson(String path, String json) {
        return post(path, "application/json", json);
    }

    Request header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    Request basic(String user, String password) {
        return header(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    Request body(BodyPublisher publisher) {
        body = publisher;
        return this;
    }

    HttpRequest to(Server server) {
        return to(server, "");
    }

    HttpRequest to(Server server, String contextRoot) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.uri(contextRoot + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(3));
        headers.forEach(request::header);
        return request.build();
    }
}
