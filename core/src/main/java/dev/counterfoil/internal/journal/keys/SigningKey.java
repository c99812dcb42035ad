package dev.counterfoil.internal.journal.keys;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;

/** The private half of an Ed25519 pair. */
public final class SigningKey {
    private final PrivateKey key;

    private SigningKey(PrivateKey key) {
        this.key = key;
    }

    /** Reads a PEM file that holds one unencrypted PKCS #8 key. */
    public static SigningKey load(Path file) throws KeyException {
        String text = KeyFiles.read(file, "signing key");
        try {
            List<byte[]> blocks = KeyFiles.blocks(text, "PRIVATE KEY");
            if (blocks.size() == 1) {
                return new SigningKey(KeyFactory.getInstance(KeyFiles.ED25519)
                        .generatePrivate(new PKCS8EncodedKeySpec(blocks.get(0))));
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            // Reported below, without a cause that might quote the key.
        }
        throw new KeyException(
                text.contains("BEGIN PUBLIC KEY")
                        ? file + " holds a public key; signing needs the private one"
                        : file + " is not one unencrypted Ed25519 private key in PEM form");
    }

    /** Returns the signature, which is always the same for the same message. */
    public byte[] sign(byte[] message) {
        try {
            Signature signature = Signature.getInstance(KeyFiles.ED25519);
            signature.initSign(key);
            signature.update(message);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot sign with Ed25519", e);
        }
    }
}
