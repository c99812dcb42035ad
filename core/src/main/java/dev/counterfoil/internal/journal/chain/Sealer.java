package dev.counterfoil.internal.journal.chain;

import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.record.EncodedRecord;
import org.jspecify.annotations.Nullable;

/** Turns the application's records into lines. Not thread-safe. */
public final class Sealer {
    private final Hashes hashes = new Hashes();
    private final Digester digester;

    public Sealer(@Nullable EncryptionKey key) {
        digester = new Digester(key);
    }

    /** Writes a record as the line after a place, with its line feed, and returns its own place. */
    public Link seal(EncodedRecord record, Link previous, Bytes out) {
        Digester.Digested line =
                record.digest() instanceof Digester.Digested ready ? ready : digester.digest(record.utf8());
        Link link = hashes.next(previous, line.digest());
        Line.write(line.body(), 0, line.body().length, link, line.form(), line.proof(), out);
        out.append('\n');
        return link;
    }
}
