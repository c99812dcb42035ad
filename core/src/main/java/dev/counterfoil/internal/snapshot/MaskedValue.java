package dev.counterfoil.internal.snapshot;

/** A value that a snapshot hides wherever it stands, since the property that it was read from is masked. */
record MaskedValue(Object value) {}
