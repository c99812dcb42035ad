package dev.counterfoil.internal.journal.files;

import java.io.IOException;
import java.nio.file.Path;

/** Says that a journal already has a writer. */
public final class JournalInUseException extends IOException {
    private static final long serialVersionUID = 1L;

    public JournalInUseException(Path directory, String writer) {
        super("The journal " + directory + " is in use by " + writer
                + ". A journal has one writer at a time: stop that one, or use another directory");
    }
}
