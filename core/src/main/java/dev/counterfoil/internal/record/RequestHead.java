package dev.counterfoil.internal.record;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * The head of a request, as it was sent.
 *
 * @param destination where an outgoing request went; null for an incoming one
 */
public record RequestHead(
        String method,
        String path,
        @Nullable String query,
        Headers headers,
        @Nullable Destination destination) {

    /**
     * A server.
     *
     * @param port -1 for the scheme's default
     */
    public record Destination(
            @Nullable String scheme, @Nullable String host, int port) {}

    /** Returns the head of an outgoing request. Credentials in the URI stay behind. */
    public static RequestHead to(String method, URI uri, Headers headers) {
        String path = uri.getRawPath();
        return new RequestHead(
                method,
                path == null || path.isEmpty() ? "/" : path,
                uri.getRawQuery(),
                headers,
                new Destination(uri.getScheme(), hostOf(uri), uri.getPort()));
    }

    /** {@link URI} gives no host for a name with an underscore, which containers often have. */
    private static @Nullable String hostOf(URI uri) {
        String authority = uri.getRawAuthority();
        return uri.getHost() != null || authority == null
                ? uri.getHost()
                : authority.substring(authority.lastIndexOf('@') + 1);
    }
}
