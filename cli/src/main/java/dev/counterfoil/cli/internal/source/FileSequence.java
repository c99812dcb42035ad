package dev.counterfoil.cli.internal.source;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The files that one source consists of, one after the other. */
interface FileSequence {

    /** Opens the next file, or returns null if there is none now. */
    @Nullable
    InputStream openNext() throws IOException;

    /** Returns the name of the file that was opened last. */
    String name();

    /** Returns whether to wait for more at the end of that file, rather than go on to the next. */
    boolean mayGrow() throws IOException;
}
