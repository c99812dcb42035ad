package dev.counterfoil.entrypoints;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The bean that every entry point calls. Its nested classes cannot be intercepted. */
@ApplicationScoped
public class Stockroom {

    private final Set<String> taken = ConcurrentHashMap.newKeySet();

    /** Tells whether work has run, without relying on the trail. */
    boolean hasGiven(String item) {
        return taken.contains(item);
    }

    public String take(String item) {
        taken.add(item);
        return new Supplier<String>() {
            @Override
            public String get() {
                return new Label().of(item);
            }
        }.get();
    }

    String shelf() {
        return "took ";
    }

    @PreDestroy
    void lockUp() {
        Account.farewell("stockroom");
    }

    /** An inner class. */
    class Label {
        public String of(String item) {
            return shelf() + item;
        }
    }
}
