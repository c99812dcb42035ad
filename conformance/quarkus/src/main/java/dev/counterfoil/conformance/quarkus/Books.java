package dev.counterfoil.conformance.quarkus;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;

/** A bean whose audited method begins a transaction. */
@ApplicationScoped
public class Books {

    @Audited
    @Transactional
    public String book(Supplier<String> work) {
        return work.get();
    }
}
