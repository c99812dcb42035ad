package dev.counterfoil.conformance.packaged;

import io.quarkus.vertx.ConsumeEvent;
import io.vertx.core.eventbus.EventBus;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** A bean in {@code counterfoil.packages}, with classes that cannot be beans and an entry point that is not public. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class Chores {
    @Inject
    EventBus events;

    /** An inner class, on which Quarkus refuses an interceptor binding. */
    public class Errand implements Runnable {
        @Override
        public void run() {
            events.send("chores", "sweep");
        }
    }

    public void doAll() {
        Runnable anonymous = new Errand() {
            @Override
            public void run() {
                prepare();
                super.run();
            }
        };
        anonymous.run();
    }

    void prepare() {}

    @ConsumeEvent("chores")
    void onChore(String chore) {}
}
