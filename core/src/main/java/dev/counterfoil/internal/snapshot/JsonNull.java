package dev.counterfoil.internal.snapshot;

/** What a conversion returns for a null that is a value in its own right, and so is never left out. */
public enum JsonNull {
    VALUE
}
