package dev.counterfoil.internal.journal.verify;

/** A line of a file. */
record Where(String source, long line) {}
