package dev.counterfoil.internal.journal.chain;

import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.record.EncodedRecord;
import org.jspecify.annotations.Nullable;

/**
 * Salts, hashes and perhaps encrypts records. That is all of sealing which does not depend on a record's place in the
 * chain, so several threads can do it, each with a digester of its own.
 */
public final class Digester {
    private final Hashes hashes = new Hashes();
    private final Salts salts = new Salts();
    private final @Nullable Encryptor encryptor;

    /**
     * A line that lacks only its place.
     *
     * @param body the record itself, or its envelope
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed over, and never compared.
    record Digested(byte[] body, LineForm form, byte[] proof, byte[] digest) implements EncodedRecord.Digest {
        @Override
        public long weight() {
            return proof.length + digest.length + (form == LineForm.ENCRYPTED ? body.length : 0L);
        }
    }

    public Digester(@Nullable EncryptionKey key) {
        encryptor = key == null ? null : new Encryptor(key);
    }

    /** Returns a record with its digest, which a {@link Sealer} of the same key need not work out again. */
    public EncodedRecord attachDigest(EncodedRecord record) {
        return record.with(digest(record.utf8()));
    }

    Digested digest(byte[] record) {
        byte[] salt = salts.next();
        byte[] salted = hashes.salted(salt, record);
        if (encryptor == null) {
            return new Digested(record, LineForm.PLAIN, salt, salted);
        }
        byte[] envelope = encryptor.envelope(salt, record);
        return new Digested(envelope, LineForm.ENCRYPTED, salted, hashes.pair(salted, hashes.envelope(envelope)));
    }
}
