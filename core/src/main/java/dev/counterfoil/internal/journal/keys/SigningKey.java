package dev.counterfoil.internal.journal.keys;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;

/** The private half of an Ed25519 pair. */
public final class SigningKey {
    private static final String INLINE = "base64:";

    private final PrivateKey key;

    private SigningKey(PrivateKey key) {
        this.key = key;
    }

    /** Reads a file that holds one unencrypted PKCS #8 key, in either form that {@link #resolve} takes as text. */
    public static SigningKey load(Path file) throws KeyException {
        return decode(KeyFiles.read(file, "signing key").strip(), file.toString());
    }

    /** Reads a key as configuration gives it: PEM text, {@code base64:} and the key's bytes, or the path of a file. */
    public static SigningKey resolve(String reference) throws KeyException {
        return reference.contains("-----BEGIN ") || isInline(reference)
                ? decode(reference, "The text of the signing key")
                : load(Path.of(reference));
    }

    private static boolean isInline(String text) {
        return text.regionMatches(true, 0, INLINE, 0, INLINE.length());
    }

    private static SigningKey decode(String text, String source) throws KeyException {
        try {
            // An environment variable often has its line breaks as a backslash and an n.
            List<byte[]> blocks = isInline(text)
                    ? List.of(Base64.getMimeDecoder().decode(text.substring(INLINE.length())))
                    : KeyFiles.blocks(text.replace("\\n", "\n"), "PRIVATE KEY");
            if (blocks.size() == 1) {
                return new SigningKey(KeyFactory.getInstance(KeyFiles.ED25519)
                        .generatePrivate(new PKCS8EncodedKeySpec(blocks.get(0))));
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            // Reported below, without a cause that might quote the key.
        }
        throw new KeyException(
                text.contains("BEGIN PUBLIC KEY")
                        ? source + " holds a public key; signing needs the private one"
                        : source + " is not one unencrypted Ed25519 private key in PEM form");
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
