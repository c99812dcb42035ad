package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurlTest {
    private static final String AWKWARD = "it's $(touch ran) `touch ran` \"$HOME\" \\ ! %s";

    private final RecordBuilder request = RecordBuilder.http("r1", "PUT", "/orders", 200);

    private record Received(String line, Headers headers, String body) {}

    @ParameterizedTest
    @ValueSource(strings = {AWKWARD + " é", "@notes.txt", "-n\r\n\0\033[2J\u202e é " + AWKWARD + "\n\n"})
    void sendsExactlyWhatWasRecordedAndRunsNothingElse(String body, @TempDir Path folder) throws Exception {
        request.with("url.path", "/a/../it's/$(id)")
                .with("url.query", "n=[1-3]&x=%20")
                .header("request", "x-note", AWKWARD)
                .header("request", "x-empty", "")
                .header("request", "content-length", "1")
                .body("request", "text/plain", body);
        CompletableFuture<Received> arrival = new CompletableFuture<>();
        HttpServer server = serve(arrival);
        try {
            String base = "http://127.0.0.1:" + server.getAddress().getPort();
            String command = curl("--base-url=" + base).out();
            ProcessBuilder shell = new ProcessBuilder("sh", "-c", "eval \"$(cat)\"").directory(folder.toFile());
            shell.environment().put("no_proxy", "*");
            Process process = shell.start();
            try (var in = process.getOutputStream()) {
                in.write(command.getBytes(UTF_8));
            }

            assertThat(process.waitFor()).isZero();
            assertThat(command).doesNotContain("\033", "\r", "\u202e");
        } finally {
            server.stop(0);
        }
        assertThat(arrival).isDone();
        assertThat(arrival.get().line()).isEqualTo("PUT /a/../it's/$(id)?n=[1-3]&x=%20");
        assertThat(arrival.get().headers().get("x-note")).containsExactly(AWKWARD);
        assertThat(arrival.get().headers().get("x-empty")).containsExactly("");
        assertThat(arrival.get().body()).isEqualTo(body);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void putsNamedPlaceholdersWhereValuesWereMasked() {
        request.with("url.query", "token=***&page=2")
                .header("request", "host", "shop.example")
                .header("request", "x-forwarded-proto", "https")
                .header("request", "authorization", "***")
                .header("request", "cookie", "session=***0123456789abcdef")
                .body("request", "application/json", "{\"card\":\"***4242\",\"n\":1}");

        Run run = curl();

        assertThat(run.out()).isEqualTo("""
                curl --request PUT --globoff --url 'https://shop.example/orders?token={{token}}&page=2' \\
                  --header 'x-forwarded-proto: https' \\
                  --header 'authorization: {{authorization}}' \\
                  --header 'cookie: session={{session}}' \\
                  --header 'content-type: application/json' \\
                  --data-raw '{"card":"{{card}}","n":1}'
                """);
        assertThat(run.err()).contains("Fill in before running: {{token}}, {{authorization}}, {{session}}, {{card}}");
    }

    @Test
    void leavesOutWhatWouldChangeTheRequestsShape() {
        request.with("http.request.method", "GET / HTTP/1.1")
                .with("url.path", "@other.example/a b")
                .header("request", "host", "shop.example/other")
                .header("request", "@notes.txt", "x")
                .header("request", "x-split", "a\r\nx-added: b");

        Run run = curl();

        assertThat(run.out())
                .isEqualTo("curl --request '{{method}}' --globoff --url 'http://{{host}}/@other.example/a%20b'\n");
        assertThat(run.err()).contains("The header @notes.txt is left out", "The header x-split is left out");
    }

    @Test
    void encodesTheBodyInItsCharsetIfThereIsSuchAOne() {
        request.body("request", "text/plain; charset=ISO-8859-1", "é");
        assertThat(curl().out()).startsWith("printf '\\351' |");

        request.body("request", "text/plain; charset=_", "é");
        assertThat(curl().out()).endsWith("--data-raw 'é'\n");
    }

    @Test
    void saysWhenTheBodyWasNotRecorded() {
        request.with("counterfoil.request_body", "binary");

        Run run = curl();

        assertThat(run.out()).contains("--data-raw '{{body}}'");
        assertThat(run.err()).contains("The body was not recorded whole: binary.");
    }

    private Run curl(String option) {
        return Run.on(List.of(request), "show", "-", "r1", "--curl", option);
    }

    private Run curl() {
        return Run.on(List.of(request), "show", "-", "r1", "--curl");
    }

    private static HttpServer serve(CompletableFuture<Received> arrival) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            arrival.complete(new Received(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        return server;
    }
}
