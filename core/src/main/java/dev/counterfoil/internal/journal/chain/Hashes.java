package dev.counterfoil.internal.journal.chain;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** Every SHA-256 that the format defines. Each begins with its own byte, so none can pass for another. Not thread-safe. */
public final class Hashes {
    public static final int BYTES = 32;

    static final int SALT_BYTES = 16;

    private static final byte SALTED = 'p';
    private static final byte ENVELOPE = 'e';
    private static final byte PAIR = 'd';
    private static final byte STATEMENT = 's';
    private static final byte LINK = 'l';

    private final MessageDigest sha256;
    private final ByteBuffer linkInput = ByteBuffer.allocate(1 + 2 * Long.BYTES + 2 * BYTES);

    public Hashes() {
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This Java runtime has no SHA-256", e);
        }
    }

    /** Returns the digest that stands for a record in the chain, which is the same in each of its forms. */
    public byte[] digest(Line line) {
        return switch (line.form()) {
            case PLAIN -> salted(line);
            case ENCRYPTED -> pair(line.proof, envelope(line));
            case DECRYPTED -> pair(salted(line), Arrays.copyOfRange(line.proof, SALT_BYTES, line.proof.length));
            case STATEMENT -> {
                sha256.update(STATEMENT);
                yield finish(line);
            }
            case TOMBSTONE -> line.proof;
        };
    }

    /** Returns the place of the record with a digest that comes after another place. */
    public Link next(Link previous, byte[] digest) {
        long sequence = previous.sequence() + 1;
        linkInput.clear().put(LINK).putLong(previous.journal()).putLong(sequence);
        linkInput.put(previous.hash).put(digest);
        return new Link(previous.journal(), sequence, sha256.digest(linkInput.array()));
    }

    /** Returns whether a line is unaltered and belongs right after a place. */
    public boolean follows(Link previous, Line line) {
        return next(previous, digest(line)).equals(line.link());
    }

    byte[] salted(byte[] salt, byte[] record) {
        sha256.update(SALTED);
        sha256.update(salt);
        return sha256.digest(record);
    }

    byte[] statement(byte[] record) {
        sha256.update(STATEMENT);
        return sha256.digest(record);
    }

    byte[] envelope(byte[] envelope) {
        sha256.update(ENVELOPE);
        return sha256.digest(envelope);
    }

    byte[] envelope(Line line) {
        sha256.update(ENVELOPE);
        return finish(line);
    }

    byte[] pair(byte[] salted, byte[] envelope) {
        sha256.update(PAIR);
        sha256.update(salted);
        return sha256.digest(envelope);
    }

    private byte[] salted(Line line) {
        sha256.update(SALTED);
        sha256.update(line.proof, 0, SALT_BYTES);
        return finish(line);
    }

    private byte[] finish(Line line) {
        sha256.update(line.bytes, line.from, line.sealFrom - line.from);
        sha256.update(line.bytes, line.sealTo, line.to - line.sealTo);
        return sha256.digest();
    }
}
