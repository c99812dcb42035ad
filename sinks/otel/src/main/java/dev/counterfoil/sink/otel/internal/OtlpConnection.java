package dev.counterfoil.sink.otel.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Posts requests to one receiver over HTTP, each within a time limit. */
final class OtlpConnection {
    private static final int TIMEOUT_SECONDS = 10;
    private static final int MAX_REDIRECTS = 5;

    private final OtlpEndpoint endpoint;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "counterfoil-otel-http", 0, false);
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable HttpClient client;

    OtlpConnection(OtlpEndpoint endpoint) {
        this.endpoint = endpoint;
        // In plain HTTP the client would ask to upgrade to HTTP/2, which some receivers mishandle on a POST.
        boolean secure = endpoint.url().getScheme().equals("https");
        client = HttpClient.newBuilder()
                .version(secure ? HttpClient.Version.HTTP_2 : HttpClient.Version.HTTP_1_1)
                .executor(threads)
                .build();
    }

    OtlpResponse post(byte[] gzipped) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = post(endpoint.target(), gzipped);
        for (int redirects = 0; redirects < MAX_REDIRECTS; redirects++) {
            Optional<URI> next = redirection(response);
            if (next.isEmpty()) {
                break;
            }
            response = post(next.get(), gzipped);
        }
        return new OtlpResponse(response);
    }

    /** Java 17 cannot close a client: its selector thread ends when nothing refers to the client any more. */
    void close() {
        client = null;
        threads.shutdown();
    }

    /**
     * Only 307 and 308 keep the method and the body; after any other redirect a success would say nothing about the
     * records. Another origin is not followed, since it would get the records and the credentials.
     */
    private static Optional<URI> redirection(HttpResponse<byte[]> response) {
        if (response.statusCode() != 307 && response.statusCode() != 308) {
            return Optional.empty();
        }
        try {
            return response.headers()
                    .firstValue("Location")
                    .map(response.uri()::resolve)
                    .filter(next -> response.uri().getScheme().equalsIgnoreCase(next.getScheme())
                            && Objects.equals(response.uri().getRawAuthority(), next.getRawAuthority()));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private HttpResponse<byte[]> post(URI url, byte[] gzipped) throws IOException, InterruptedException {
        HttpClient open = client;
        if (open == null) {
            throw new IOException("The sink is closed");
        }
        HttpRequest request = endpoint.request(url)
                .setHeader("Content-Type", "application/x-protobuf")
                .setHeader("Content-Encoding", "gzip")
                .POST(HttpRequest.BodyPublishers.ofByteArray(gzipped))
                .build();
        // The request's own time-out would end with the headers, and leave a stalled body waiting for ever.
        Future<HttpResponse<byte[]>> response = open.sendAsync(request, head -> new BodyPrefix());
        try {
            return response.get(TIMEOUT_SECONDS, SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new IOException("Cannot export logs to " + endpoint + ": "
                    + cause.getClass().getName() + endpoint.quote(requireNonNullElse(cause.getMessage(), "")));
        } catch (TimeoutException e) {
            throw new IOException(endpoint + " did not answer within " + TIMEOUT_SECONDS + " s");
        } finally {
            response.cancel(true);
        }
    }
}
