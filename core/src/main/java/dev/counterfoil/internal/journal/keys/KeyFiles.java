package dev.counterfoil.internal.journal.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.journal.files.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Generates keys into owner-only files, and never overwrites one. */
public final class KeyFiles {
    static final String ED25519 = "Ed25519";

    private static final int MAX_BYTES = 1 << 16;
    private static final Pattern KEY_MATERIAL =
            Pattern.compile("-----|MC4CAQAw|=$|^[A-Za-z0-9+_-]{32,}$|^[A-Za-z0-9+/]{40,43}$");

    private KeyFiles() {}

    /**
     * Writes an Ed25519 pair as PEM, the way OpenSSL does. A failure leaves neither file.
     *
     * @throws FileAlreadyExistsException if either exists
     */
    public static void generateSigningKeys(Path privateKey, Path publicKey) throws IOException {
        KeyPair pair;
        try {
            pair = KeyPairGenerator.getInstance(ED25519).generateKeyPair();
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

    static String read(Path file, String what) throws KeyException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAX_BYTES), ISO_8859_1);
        } catch (IOException e) {
            // The cause stays behind, and so does a name that may be the key itself, put where its path belongs.
            String name =
                    KEY_MATERIAL.matcher(file.toString()).find() ? "(its name looks like a key)" : file.toString();
            String cause = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : e instanceof AccessDeniedException ? "permission denied" : "it is not a readable file";
            throw new KeyException("Cannot read the " + what + " file " + name + ": " + cause);
        }
    }

    /** Returns the content of each PEM block with a label. */
    static List<byte[]> blocks(String text, String label) {
        return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END " + label + "-----")
                .matcher(text)
                .results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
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
