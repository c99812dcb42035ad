package dev.counterfoil.internal.journal.chain;

import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.json.Bytes;
import org.jspecify.annotations.Nullable;

/** Turns the application's records into lines. Not thread-safe. */
public final class Sealer {
    private final Hashes hashes = new Hashes();
    private final Salts salts = new Salts();
    private final @Nullable Encryptor encryptor;

    public Sealer(@Nullable EncryptionKey key) {
        encryptor = key == null ? null : new Encryptor(key);
    }

    /** Writes a record as the line after a place, with its line feed, and returns its own place. */
    public Link seal(byte[] record, Link previous, Bytes out) {
        byte[] salt = salts.next();
        byte[] salted = hashes.salted(salt, record);
        Link link;
        if (encryptor == null) {
            link = hashes.next(previous, salted);
            Line.write(record, 0, record.length, link, LineForm.PLAIN, salt, out);
        } else {
            Bytes envelope = encryptor.envelope(salt, record);
            link = hashes.next(previous, hashes.pair(salted, hashes.envelope(envelope)));
            Line.write(envelope.array(), 0, envelope.length(), link, LineForm.ENCRYPTED, salted, out);
        }
        out.append('\n');
        return link;
    }
}
