package dev.counterfoil.conformance;

import dev.counterfoil.Masked;
import org.jspecify.annotations.Nullable;

/** A small entity, with a secret that its name gives away and one that only its mark does. */
public record Note(
        String text,
        @Nullable String password,
        @Masked @Nullable String diagnosis) {}
