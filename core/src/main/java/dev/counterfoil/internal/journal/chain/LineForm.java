package dev.counterfoil.internal.journal.chain;

import org.jspecify.annotations.Nullable;

/** What a line holds. The last part of {@code event.hash} is the form's letter and then its proof. */
public enum LineForm {
    /** A record in the clear. The proof is its salt. */
    PLAIN('p', Hashes.SALT_BYTES),
    /** An encrypted record. The proof is the salted digest of the record inside. */
    ENCRYPTED('e', Hashes.BYTES),
    /** A record that is stored encrypted, as readers get it. The proof is its salt and the digest of its envelope. */
    DECRYPTED('d', Hashes.SALT_BYTES + Hashes.BYTES),
    /** A record that the journal wrote about itself. */
    STATEMENT('s', 0),
    /** What is left of an erased record. The proof is the digest that the record had. */
    TOMBSTONE('t', Hashes.BYTES);

    final char letter;
    final int proofBytes;

    LineForm(char letter, int proofBytes) {
        this.letter = letter;
        this.proofBytes = proofBytes;
    }

    static @Nullable LineForm of(byte letter) {
        return switch (letter) {
            case 'p' -> PLAIN;
            case 'e' -> ENCRYPTED;
            case 'd' -> DECRYPTED;
            case 's' -> STATEMENT;
            case 't' -> TOMBSTONE;
            default -> null;
        };
    }
}
