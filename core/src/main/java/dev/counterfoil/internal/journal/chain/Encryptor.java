package dev.counterfoil.internal.journal.chain;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.json.Bytes;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;

/**
 * Puts records into envelopes. Each instance derives an AES key of its own and counts its nonces from zero, so neither a
 * crash nor a retry can repeat a nonce under one key.
 */
final class Encryptor {
    static final int RUN_BYTES = 16;
    static final int NONCE_BYTES = 12;
    static final int TAG_BYTES = 16;
    static final String BEFORE_KEY = "},\"encrypted\":{\"key\":\"";
    static final String BEFORE_DATA = "\",\"data\":\"";
    static final String END = "\"}}";

    private final byte[] run = new byte[RUN_BYTES];
    private final Cipher cipher = cipher();
    private final SecretKey key;
    private final byte[] beforeData;
    private long nonces;

    Encryptor(EncryptionKey master) {
        new SecureRandom().nextBytes(run);
        key = master.forRun(run);
        beforeData = (BEFORE_KEY + master.id() + BEFORE_DATA).getBytes(US_ASCII);
    }

    /** Returns a record's envelope: its time and id in the clear, then the salt and the whole record encrypted. */
    byte[] envelope(byte[] salt, byte[] record) {
        int header = RUN_BYTES + NONCE_BYTES;
        byte[] data = new byte[header + salt.length + record.length + TAG_BYTES];
        ByteBuffer.wrap(data).put(run).putInt(0).putLong(nonces++);
        try {
            cipher.init(Cipher.ENCRYPT_MODE, key, nonce(data));
            int written = cipher.update(salt, 0, salt.length, data, header);
            cipher.doFinal(record, 0, record.length, data, header + written);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot encrypt with AES-256-GCM", e);
        }
        byte[] text = Base64.getEncoder().encode(data);
        int clear = Line.sealPosition(record, 0, record.length);
        Bytes envelope = new Bytes(clear + beforeData.length + text.length + END.length());
        envelope.append(record, 0, clear);
        envelope.append(beforeData);
        envelope.append(text);
        envelope.append(END);
        return envelope.array(); // It is exactly full.
    }

    static GCMParameterSpec nonce(byte[] data) {
        return new GCMParameterSpec(TAG_BYTES * Byte.SIZE, data, RUN_BYTES, NONCE_BYTES);
    }

    static Cipher cipher() {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no AES-GCM", e);
        }
    }
}
