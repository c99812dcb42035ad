package dev.counterfoil.quarkus.internal.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** Finds what went wrong with a request that no inner layer has reported. */
final class RoutingFailures {
    private static final String RESTEASY_WRAPPER = "org.jboss.resteasy.spi.UnhandledException";

    private RoutingFailures() {}

    /**
     * Returns the failure of a request that has been answered, or null.
     *
     * @param refusal what security refused on the way, which does not count if the application answered 2xx anyway
     */
    static @Nullable Throwable of(RoutingContext routing, @Nullable Throwable refusal) {
        Throwable thrown = routing.failure();
        if (thrown != null) {
            boolean wrapped = thrown.getClass().getName().equals(RESTEASY_WRAPPER) && thrown.getCause() != null;
            return wrapped ? thrown.getCause() : thrown;
        }
        if (refusal != null && routing.response().getStatusCode() >= 300) {
            return refusal;
        }
        // A call to an unknown method reaches no interceptor, and is answered 200 with this header.
        String status = isGrpc(routing.request()) ? routing.response().headers().get("grpc-status") : null;
        return status == null || status.equals("0")
                ? null
                : new UnsupportedOperationException("No gRPC service took the call; its status is " + status);
    }

    static boolean isGrpc(HttpServerRequest request) {
        String type = request.version() == HttpVersion.HTTP_2 ? request.getHeader("content-type") : null;
        return type != null && type.startsWith("application/grpc");
    }
}
