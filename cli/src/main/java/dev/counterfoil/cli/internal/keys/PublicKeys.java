package dev.counterfoil.cli.internal.keys;

import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.KeyFiles;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;

/** The keys whose signatures are trusted: none, one, or several when the signing key has been replaced. */
public final class PublicKeys {
    public static final PublicKeys NONE = new PublicKeys(List.of());

    private final List<PublicKey> keys;

    private PublicKeys(List<PublicKey> keys) {
        this.keys = keys;
    }

    /** Reads PEM files, each with one or more Ed25519 public keys. No files give no keys. */
    public static PublicKeys load(List<Path> files) throws KeyException {
        List<PublicKey> keys = new ArrayList<>();
        for (Path file : files) {
            keys.addAll(read(file));
        }
        return new PublicKeys(List.copyOf(keys));
    }

    public boolean isEmpty() {
        return keys.isEmpty();
    }

    /** Returns whether one of the keys made a signature. */
    public boolean accept(byte[] message, byte[] signature) {
        return keys.stream().anyMatch(key -> made(key, message, signature));
    }

    private static boolean made(PublicKey key, byte[] message, byte[] signature) {
        try {
            Signature check = Signature.getInstance(KeyFiles.ED25519);
            check.initVerify(key);
            check.update(message);
            return check.verify(signature);
        } catch (SignatureException e) {
            return false;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot verify with Ed25519", e);
        }
    }

    private static List<PublicKey> read(Path file) throws KeyException {
        String text = KeyFiles.read(file, "public key");
        List<PublicKey> keys = new ArrayList<>();
        try {
            for (byte[] block : KeyFiles.blocks(text, "PUBLIC KEY")) {
                PublicKey key = KeyFactory.getInstance(KeyFiles.ED25519).generatePublic(new X509EncodedKeySpec(block));
                // Only this finds bytes that are no point on the curve.
                Signature.getInstance(KeyFiles.ED25519).initVerify(key);
                keys.add(key);
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            keys.clear();
        }
        if (keys.isEmpty()) {
            throw new KeyException(
                    text.contains("BEGIN PRIVATE KEY")
                            ? file + " holds a private key; verifying needs the public one"
                            : file + " is not an Ed25519 public key in PEM form");
        }
        return keys;
    }
}
