package dev.counterfoil.cli.internal.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.util.Base64;

/** Generates keys into owner-only files, and never overwrites one. */
public final class KeyGeneration {
    private KeyGeneration() {}

    /**
     * Writes an Ed25519 pair as PEM, the way OpenSSL does. A failure leaves neither file.
     *
     * @throws FileAlreadyExistsException if either exists
     */
    public static void generateSigningKeys(Path privateKey, Path publicKey) throws IOException {
        KeyPair pair;
        try {
            pair = KeyPairGenerator.getInstance(KeyFiles.ED25519).generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no Ed25519", e);
        }
        write(publicKey, pem("PUBLIC KEY", pair.getPublic().getEncoded()));
        try {
            write(privateKey, pem("PRIVATE KEY", pair.getPrivate().getEncoded()));
        } catch (IOException e) {
            Files.delete(publicKey);
            throw e;
        }
    }

    /**
     * Writes an AES-256 key as one line of Base64.
     *
     * @throws FileAlreadyExistsException if the file exists
     */
    public static void generateEncryptionKey(Path file) throws IOException {
        byte[] key = new byte[EncryptionKey.BYTES];
        new SecureRandom().nextBytes(key);
        write(file, Base64.getEncoder().encodeToString(key) + "\n");
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der)
                + "\n-----END " + label + "-----\n";
    }

    private static void write(Path file, String text) throws IOException {
        Path folder = file.getParent();
        if (folder != null) {
            PrivateFiles.createDirectories(folder);
        }
        PrivateFiles.write(file, out -> out.write(text.getBytes(US_ASCII)));
    }
}
