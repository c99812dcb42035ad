package dev.counterfoil.quarkus.internal.grpc;

import io.grpc.ServerCall;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds a call's events until the call has started. They are few, since no message comes before the call asks for it.
 * All its methods run on the call's event loop.
 */
final class WaitingListener<Q> extends ServerCall.Listener<Q> {
    private final List<Consumer<ServerCall.Listener<Q>>> held = new ArrayList<>();
    private ServerCall.@Nullable Listener<Q> started;

    void release(ServerCall.Listener<Q> listener) {
        // By index, since handling one event may bring the next.
        for (int i = 0; i < held.size(); i++) {
            held.get(i).accept(listener);
        }
        held.clear();
        started = listener;
    }

    @Override
    public void onMessage(Q message) {
        pass(listener -> listener.onMessage(message));
    }

    @Override
    public void onHalfClose() {
        pass(ServerCall.Listener::onHalfClose);
    }

    @Override
    public void onCancel() {
        pass(ServerCall.Listener::onCancel);
    }

    @Override
    public void onComplete() {
        pass(ServerCall.Listener::onComplete);
    }

    @Override
    public void onReady() {
        pass(ServerCall.Listener::onReady);
    }

    private void pass(Consumer<ServerCall.Listener<Q>> event) {
        if (started == null) {
            held.add(event);
        } else {
            event.accept(started);
        }
    }
}
