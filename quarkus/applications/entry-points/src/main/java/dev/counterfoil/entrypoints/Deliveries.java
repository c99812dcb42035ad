package dev.counterfoil.entrypoints;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.NotAudited;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Outgoing;

/** Consumers, whose methods are not public. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class Deliveries {
    @Inject
    Stockroom stockroom;

    @Inject
    @Channel("parcels")
    Emitter<Parcel> parcels;

    @Inject
    @Channel("returns")
    Emitter<String> returns;

    /** A payload with a secret. */
    public record Parcel(String item, String pin) {}

    /** Sends a parcel from a thread that works for no request, and tells how it was acknowledged. */
    @NotAudited
    public CompletionStage<String> send(String item) {
        return CompletableFuture.supplyAsync(
                        () -> parcels.send(new Parcel(item, "Xk29plum")), task -> new Thread(task).start())
                .thenCompose(sent -> sent.handle((ack, nack) -> nack == null ? "ack" : "nack"));
    }

    /** Settles the message on another thread, and returns without waiting for that. */
    @Incoming("parcels")
    @SuppressWarnings("FutureReturnValueIgnored") // That is the point.
    CompletionStage<Void> receive(Message<Parcel> parcel) {
        String item = parcel.getPayload().item();
        Message<String> receipt = parcel.withPayload(stockroom.take(item));
        CompletableFuture.runAsync(
                () -> {
                    switch (item) {
                        case "broken" -> parcel.nack(new IllegalArgumentException("Damaged"));
                        case "lost" -> receipt.nack(new IllegalArgumentException("Missing"));
                        default -> parcel.ack();
                    }
                },
                CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS));
        return CompletableFuture.completedFuture(null);
    }

    /** Sends a bare payload, and tells how it was acknowledged. */
    @NotAudited
    public CompletionStage<String> sendBack(String item) {
        return returns.send(item).handle((ack, nack) -> nack == null ? "ack" : "nack");
    }

    @Incoming("returns")
    Uni<Void> exchange(String item) {
        stockroom.take(item);
        return Uni.createFrom().voidItem();
    }

    @Outgoing("prices")
    Multi<Integer> prices() {
        return Multi.createFrom().item(7);
    }

    @Incoming("prices")
    @Audited(durable = true)
    Uni<Void> reprice(int price) {
        return Uni.createFrom().voidItem();
    }
}
