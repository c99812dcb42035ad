package dev.counterfoil.quarkus.internal.grpc;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.quarkus.internal.http.VertxExchange;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.quarkus.grpc.GlobalInterceptor;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Prioritized;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * The outermost gRPC interceptor, which sees the status that the client gets. On the HTTP server it adds to Vert.x's
 * exchange; on a separate gRPC server it owns the exchange.
 */
@Singleton
@GlobalInterceptor
public class GrpcInterceptor implements ServerInterceptor, Prioritized {
    private static final Context.Key<IncomingExchange> OWNED = Context.key(IncomingExchange.ATTRIBUTE);

    private final Trail trail = Trail.ofApplication();
    private final ServiceMethods methods;

    GrpcInterceptor(BeanManager beans) {
        methods = new ServiceMethods(beans);
    }

    @Override
    public int getPriority() {
        return Integer.MAX_VALUE;
    }

    @Override
    public <Q, R> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
        VertxExchange outer = VertxExchange.current();
        IncomingExchange exchange = outer == null ? begin(call, headers) : outer.exchange();
        if (exchange == null) {
            return next.startCall(call, headers);
        }
        RecordedCall<Q, R> recorded = new RecordedCall<>(call, exchange, outer == null);
        if (outer == null) {
            exchange.endsThrough(recorded);
        } else {
            outer.leaveBodiesToDecoder();
        }
        exchange.guard("reading a gRPC method", () -> methods.report(call.getMethodDescriptor(), exchange));
        Context context = outer == null ? Context.current().withValue(OWNED, exchange) : Context.current();
        return recorded.listen(() -> Contexts.interceptCall(context, recorded, headers, next));
    }

    private @Nullable IncomingExchange begin(ServerCall<?, ?> call, Metadata headers) {
        String path = "/" + call.getMethodDescriptor().getFullMethodName();
        IncomingExchange exchange = trail.begin("POST", path, null, RecordedCall.headersOf(headers));
        if (exchange != null
                && call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR) instanceof InetSocketAddress peer) {
            exchange.setPeerAddress(peer.getHostString());
        }
        return exchange;
    }

    /** Keeps an owned exchange in the call's Vert.x context, which an interceptor between the two creates. */
    @Singleton
    @GlobalInterceptor
    public static class WithinContext implements ServerInterceptor, Prioritized {
        /** Inside Quarkus's interceptor for the context, and outside those for the request scope and security. */
        @Override
        public int getPriority() {
            return Integer.MAX_VALUE - 25;
        }

        @Override
        public <Q, R> ServerCall.Listener<Q> interceptCall(
                ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
            IncomingExchange exchange = OWNED.get();
            if (exchange != null) {
                VertxStorage.hold(exchange);
                exchange.joinActiveSpan();
            }
            return next.startCall(call, headers);
        }
    }
}
