package dev.counterfoil.internal.journal.chain;

import static dev.counterfoil.internal.journal.chain.Encryptor.NONCE_BYTES;
import static dev.counterfoil.internal.journal.chain.Encryptor.RUN_BYTES;
import static dev.counterfoil.internal.journal.chain.Encryptor.TAG_BYTES;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.Bytes;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** Decrypts single lines, in any order. Not thread-safe. */
public final class Decryptor {
    private static final byte[] BEFORE_KEY = Encryptor.BEFORE_KEY.getBytes(US_ASCII);
    private static final int KEY_ID_BYTES = 8;
    private static final int DATA_AT = BEFORE_KEY.length + 2 * KEY_ID_BYTES + Encryptor.BEFORE_DATA.length();
    private static final int HEADER = RUN_BYTES + NONCE_BYTES;

    private final List<EncryptionKey> keys;
    private final Hashes hashes = new Hashes();
    private @Nullable Cipher cipher;
    private @Nullable SecretKey runKey;
    private String runKeyId = "";
    private byte[] run = new byte[RUN_BYTES];

    /** Takes every key that the lines may have been encrypted with; none will do for a journal in the clear. */
    public Decryptor(List<EncryptionKey> keys) {
        this.keys = keys;
    }

    /**
     * Returns {@code bytes[from..to)} decrypted, with its sequence number and hash; any other line, as it is.
     *
     * @return null if it is encrypted and damaged
     * @throws KeyException if its key is not among those given
     */
    public byte @Nullable [] decrypt(byte[] bytes, int from, int to) throws KeyException {
        Line line = Line.parse(bytes, from, to);
        return line == null ? Arrays.copyOfRange(bytes, from, to) : decrypt(line);
    }

    /** Does the same for a line that is already parsed. */
    public byte @Nullable [] decrypt(Line line) throws KeyException {
        if (line.form() != LineForm.ENCRYPTED) {
            return line.copy();
        }
        int dataFrom = line.sealTo + DATA_AT;
        int dataTo = line.to - Encryptor.END.length();
        if (dataFrom > dataTo || !Line.has(line.bytes, line.sealTo, line.to, BEFORE_KEY)) {
            return null;
        }
        byte[] keyId = Hex.read(line.bytes, line.sealTo + BEFORE_KEY.length, KEY_ID_BYTES);
        try {
            byte[] data = Base64.getDecoder().decode(Arrays.copyOfRange(line.bytes, dataFrom, dataTo));
            if (keyId == null || data.length < HEADER + Hashes.SALT_BYTES + TAG_BYTES) {
                return null;
            }
            if (cipher == null) {
                cipher = Encryptor.cipher();
            }
            cipher.init(Cipher.DECRYPT_MODE, key(HexFormat.of().formatHex(keyId), data, line), Encryptor.nonce(data));
            return reseal(cipher.doFinal(data, HEADER, data.length - HEADER), line);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return null;
        }
    }

    private byte[] reseal(byte[] saltAndRecord, Line line) {
        byte[] proof = Arrays.copyOf(saltAndRecord, LineForm.DECRYPTED.proofBytes);
        System.arraycopy(hashes.envelope(line), 0, proof, Hashes.SALT_BYTES, Hashes.BYTES);
        Bytes out = new Bytes(saltAndRecord.length + line.sealTo - line.sealFrom + Hashes.SALT_BYTES);
        Line.write(saltAndRecord, Hashes.SALT_BYTES, saltAndRecord.length, line.link(), LineForm.DECRYPTED, proof, out);
        return out.length() == out.array().length ? out.array() : out.toArray();
    }

    private SecretKey key(String id, byte[] data, Line line) throws KeyException {
        if (runKey == null || !id.equals(runKeyId) || !Arrays.equals(run, 0, RUN_BYTES, data, 0, RUN_BYTES)) {
            EncryptionKey master =
                    keys.stream().filter(key -> key.id().equals(id)).findFirst().orElseThrow(() -> missing(id, line));
            run = Arrays.copyOf(data, RUN_BYTES);
            runKeyId = id;
            runKey = master.forRun(run);
        }
        return runKey;
    }

    private KeyException missing(String id, Line line) {
        return new KeyException("Record " + line.sequence() + " is encrypted with the key " + id + ", but "
                + (keys.isEmpty()
                        ? "no encryption key was given"
                        : "the keys given are "
                                + keys.stream().map(EncryptionKey::id).toList()));
    }
}
