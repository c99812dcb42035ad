package dev.counterfoil.quarkus.internal.grpc;

import com.google.protobuf.MessageLite;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.grpc.ForwardingServerCall;
import io.grpc.ForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One gRPC call, which reports its messages and its status. */
final class RecordedCall<Q, R> extends ForwardingServerCall.SimpleForwardingServerCall<Q, R> {
    /** The status of the HTTP response that carries any gRPC status. */
    private static final int OK = 200;

    /** The HTTP status that each of gRPC's refusals stands for. */
    private static final Map<Status.Code, Integer> REFUSALS =
            Map.of(Status.Code.UNAUTHENTICATED, 401, Status.Code.PERMISSION_DENIED, 403);

    private final IncomingExchange exchange;
    private final boolean owner;
    private volatile @Nullable BodyTap replies;

    RecordedCall(ServerCall<Q, R> call, IncomingExchange exchange, boolean owner) {
        super(call);
        this.exchange = exchange;
        this.owner = owner;
        exchange.onProcedure(call.getMethodDescriptor().getFullMethodName(), null);
        if (!call.getMethodDescriptor().getType().serverSendsOneMessage()
                || !call.getMethodDescriptor().getType().clientSendsOneMessage()) {
            exchange.onStreaming();
        }
    }

    /** Returns the metadata that is text. A binary value may be a credential that no rule could recognise. */
    static HeaderSource headersOf(Metadata metadata) {
        return line -> metadata.keys().stream()
                .filter(name -> !name.startsWith(":") && !name.endsWith(Metadata.BINARY_HEADER_SUFFIX))
                .forEach(name -> metadata.getAll(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER))
                        .forEach(value -> line.accept(name, value)));
    }

    /** Starts the call once it is admitted, which on an event loop may be later, and returns its listener. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage never fails: a refusal is its value.
    Listener<Q> listen(Supplier<Listener<Q>> start) {
        CompletableFuture<@Nullable Problem> admission = exchange.admit(VertxStorage::executor);
        if (admission.isDone()) {
            return new Reporting(startUnlessRefused(admission.join(), start));
        }
        WaitingListener<Q> waiting = new WaitingListener<>();
        admission.thenAccept(refusal -> waiting.release(startUnlessRefused(refusal, start)));
        return new Reporting(waiting);
    }

    @Override
    public void sendHeaders(Metadata headers) {
        beginResponse(headers);
        super.sendHeaders(headers);
    }

    @Override
    public void sendMessage(R message) {
        BodyTap tap = replies;
        if (tap != null) {
            report(message, tap);
        }
        super.sendMessage(message);
    }

    @Override
    public void close(Status status, Metadata trailers) {
        BodyTap tap = replies;
        (tap == null ? beginResponse(trailers) : tap).finish();
        reportStatus(status);
        if (!status.isOk()) {
            exchange.onFailure(status.asException());
        }
        try {
            super.close(status, trailers);
        } finally {
            endIfOwner();
        }
    }

    private Listener<Q> startUnlessRefused(@Nullable Problem refusal, Supplier<Listener<Q>> start) {
        if (refusal == null) {
            return start.get();
        }
        close(Status.UNAVAILABLE.withDescription("The call could not be recorded"), new Metadata());
        return new Listener<>() {};
    }

    private BodyTap beginResponse(Metadata headers) {
        exchange.guard("returning the request id", () -> {
            Metadata.Key<String> id = Metadata.Key.of(exchange.requestIdHeader(), Metadata.ASCII_STRING_MARSHALLER);
            if (owner && !headers.containsKey(id)) {
                headers.put(id, exchange.requestId());
            }
        });
        BodyTap tap = exchange.onResponseStart(OK, headersOf(headers));
        replies = tap;
        return tap;
    }

    private void report(Object message, BodyTap tap) {
        exchange.onMessage(tap, message, message instanceof MessageLite sized ? sized.getSerializedSize() : 0);
    }

    private void reportStatus(Status status) {
        exchange.onProcedure(
                getMethodDescriptor().getFullMethodName(), status.getCode().name());
        Integer refusal = REFUSALS.get(status.getCode());
        if (refusal != null) {
            exchange.onRefusalStatus(refusal);
        }
    }

    private void endIfOwner() {
        if (owner) {
            exchange.identify(() -> null); // For the resolvers that go by a header.
            exchange.end();
        }
    }

    private final class Reporting extends ForwardingServerCallListener.SimpleForwardingServerCallListener<Q> {
        Reporting(Listener<Q> listener) {
            super(listener);
        }

        @Override
        public void onMessage(Q message) {
            report(message, exchange.requestBody());
            super.onMessage(message);
        }

        @Override
        public void onHalfClose() {
            exchange.requestBody().finish();
            super.onHalfClose();
        }

        @Override
        public void onCancel() {
            reportStatus(Status.CANCELLED);
            exchange.onWriteFailure();
            endIfOwner();
            super.onCancel();
        }
    }
}
