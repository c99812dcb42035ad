package dev.counterfoil.cli.internal.text;

import dev.counterfoil.cli.internal.record.Entry;

/** Prints records one after the other, in one of the forms of {@code --output}. */
public interface Listing {

    void add(Entry entry);

    /** Prints whatever is still held back. */
    default void finish() {}

    /** Prints each record as it was written, unless a terminal would act on some of its characters. */
    static Listing json(Output out) {
        return entry -> out.line(out.isTerminal() ? Visible.of(entry.json()) : entry.json());
    }
}
