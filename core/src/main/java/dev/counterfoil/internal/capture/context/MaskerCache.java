package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.mask.Masker;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** A method's masker, and those for work that turns out to need further names. Each has caches, so they are kept. */
public final class MaskerCache {
    private static final int MAX_KEPT = 64;

    private final Masker own;

    private final ConcurrentMap<Set<String>, Masker> widened = new ConcurrentHashMap<>();

    public MaskerCache(Masker base, MaskedFields method) {
        this.own = base.withNames(method.names());
    }

    public Masker own() {
        return own;
    }

    public Masker with(MaskedFields more) {
        Set<String> names = more.names();
        Masker known = names.isEmpty() ? own : widened.get(names);
        if (known == null) {
            known = own.withNames(names);
            if (widened.size() < MAX_KEPT) {
                widened.put(names, known);
            }
        }
        return known;
    }
}
