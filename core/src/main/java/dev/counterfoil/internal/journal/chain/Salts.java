package dev.counterfoil.internal.journal.chain;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Unguessable salts. A salt is erased with its record, so the digest that stays cannot confirm a guess. They are AES in
 * counter mode under a throwaway key, since {@link SecureRandom} would cost more than hashing the record.
 */
final class Salts {
    private static final int SALTS_PER_KEY = 1024;

    private final SecureRandom random = new SecureRandom();

    private final byte[] supply = new byte[SALTS_PER_KEY * Hashes.SALT_BYTES];
    private int used = supply.length;

    byte[] next() {
        if (used == supply.length) {
            refill();
        }
        used += Hashes.SALT_BYTES;
        return Arrays.copyOfRange(supply, used - Hashes.SALT_BYTES, used);
    }

    private void refill() {
        byte[] key = new byte[32];
        random.nextBytes(key);
        try {
            Cipher stream = Cipher.getInstance("AES/CTR/NoPadding");
            stream.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(new byte[16]));
            stream.doFinal(new byte[supply.length], 0, supply.length, supply);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no AES", e);
        }
        used = 0;
    }
}
