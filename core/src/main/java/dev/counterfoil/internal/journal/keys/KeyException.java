package dev.counterfoil.internal.journal.keys;

import java.io.IOException;

/** Says that a key is missing, unreadable or the wrong one. The message never holds key material. */
public final class KeyException extends IOException {
    private static final long serialVersionUID = 1L;

    public KeyException(String message) {
        super(message);
    }
}
