package dev.counterfoil.internal.journal.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** A 256-bit key. It encrypts nothing itself: each run of a writer derives an AES key of its own from it. */
public final class EncryptionKey {
    public static final int BYTES = 32;

    private static final String INLINE = "base64:";
    private static final String HMAC = "HmacSHA256";

    private final SecretKey key;
    private final String id;

    private EncryptionKey(byte[] bytes) {
        key = new SecretKeySpec(bytes, HMAC);
        id = HexFormat.of().formatHex(mac(key, "counterfoil key id".getBytes(US_ASCII)), 0, 8);
    }

    /** Reads a file that holds 32 bytes in Base64. */
    public static EncryptionKey load(Path file) throws KeyException {
        return decode(KeyFiles.read(file, "encryption key"), file.toString());
    }

    /** Reads keys as configuration gives them: each is the path of a file, or {@code base64:} and the key itself. */
    public static List<EncryptionKey> resolve(List<String> references) throws KeyException {
        List<EncryptionKey> keys = new ArrayList<>();
        for (String reference : references) {
            keys.add(
                    reference.regionMatches(true, 0, INLINE, 0, INLINE.length())
                            ? decode(reference.substring(INLINE.length()), "The text after " + INLINE)
                            : load(Path.of(reference)));
        }
        return List.copyOf(keys);
    }

    /** Returns the name by which encrypted lines refer to this key. It gives nothing away. */
    public String id() {
        return id;
    }

    /** Returns the AES key of the run with this random name. */
    public SecretKey forRun(byte[] run) {
        return new SecretKeySpec(mac(key, run), "AES");
    }

    private static EncryptionKey decode(String text, String source) throws KeyException {
        try {
            byte[] bytes = Base64.getDecoder().decode(text.strip());
            if (bytes.length == BYTES) {
                return new EncryptionKey(bytes);
            }
        } catch (IllegalArgumentException e) {
            // Reported below, without a cause that quotes the key.
        }
        throw new KeyException(source + " is not an encryption key, which is " + BYTES + " bytes in Base64");
    }

    private static byte[] mac(SecretKey key, byte[] message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return mac.doFinal(message);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no " + HMAC, e);
        }
    }
}
