package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.engine.Contributor;
import dev.counterfoil.internal.engine.EngineBuilder;
import java.util.List;

/** Gathers what the adapters cannot record on this runtime into one warning at start-up. */
public final class Shortfalls implements Contributor {
    @Override
    public void contribute(EngineBuilder builder) {
        List<String> sentences = Adapter.all().stream()
                .flatMap(adapter -> adapter.shortfalls().stream())
                .toList();
        if (!sentences.isEmpty()) {
            builder.warning("Counterfoil does not fully support this runtime. " + String.join(" ", sentences));
        }
    }
}
