package dev.counterfoil.entrypoints;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** A job, which first runs at start-up. Its method is not public. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class Stocktake {
    @Inject
    Stockroom stockroom;

    @Scheduled(every = "1h", identity = "${jobs.stocktake:stocktake}")
    void count() {
        stockroom.take("everything");
    }
}
