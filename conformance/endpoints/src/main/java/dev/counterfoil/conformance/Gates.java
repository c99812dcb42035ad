package dev.counterfoil.conformance;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Lets a test decide when a reply goes on, so that no test depends on timing. */
@ApplicationScoped
public class Gates {
    private final ConcurrentMap<String, CompletableFuture<String>> gates = new ConcurrentHashMap<>();

    public CompletableFuture<String> named(String name) {
        return gates.computeIfAbsent(name, any -> new CompletableFuture<>());
    }
}
