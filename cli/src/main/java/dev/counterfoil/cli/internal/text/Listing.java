package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.record.Entry;

/** Prints records one after the other, in one of the forms of {@code --output}. */
public interface Listing {

    void add(Entry entry);

    /** Prints whatever is still held back. */
    default void finish() {}

    /** Prints each record as it was written. */
    static Listing json(Output out) {
        return entry -> out.json(entry.json());
    }
}
