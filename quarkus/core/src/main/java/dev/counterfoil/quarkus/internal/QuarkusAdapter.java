package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.adapter.Adapter;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import java.util.List;
import java.util.Optional;

/** Tells Counterfoil how much the extension, which Quarkus wires in at build time, follows of this application. */
public final class QuarkusAdapter implements Adapter {
    @Override
    public Coverage coverage(Object featureContext) {
        return facts().map(facts -> facts.followsRest() ? Coverage.FULL : Coverage.WITH_PORTABLE_FILTERS)
                .orElse(Coverage.NONE);
    }

    @Override
    public List<String> shortfalls() {
        return facts().map(BuildFacts::shortfalls).orElse(List.of());
    }

    /** A plain unit test has the extension on its class path, but no Quarkus running. */
    private static Optional<BuildFacts> facts() {
        return Optional.<ArcContainer>ofNullable(Arc.container())
                .map(container -> container.instance(BuildFacts.class).get());
    }
}
