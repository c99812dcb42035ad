package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.internal.journal.chain.Line;
import java.io.IOException;

/** A copy of a journal, such as a table, that may still have records which the journal's retention has deleted. */
public interface OlderRecords {
    OlderRecords NONE = (journal, before, lines) -> {};

    /** Takes one line after the other. */
    interface Reader {
        void accept(Line line) throws IOException;
    }

    /** Passes on the lines of a journal whose numbers are below one. */
    void read(long journal, long before, Reader lines) throws IOException;
}
