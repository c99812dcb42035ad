package dev.counterfoil.internal.journal.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the text of key files, with errors that never quote a key. */
public final class KeyFiles {
    public static final String ED25519 = "Ed25519";

    private static final int MAX_BYTES = 1 << 16;
    private static final Pattern KEY_MATERIAL =
            Pattern.compile("-----|MC4CAQAw|=$|^[A-Za-z0-9+_-]{32,}$|^[A-Za-z0-9+/]{40,43}$");

    /** A key is ASCII, so a byte-order mark and the zeros of UTF-16 are all that Notepad or PowerShell can add to it. */
    private static final Pattern ENCODING = Pattern.compile("\\x00|^(?:\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)");

    private KeyFiles() {}

    public static String read(Path file, String what) throws KeyException {
        try (InputStream in = Files.newInputStream(file)) {
            return ENCODING.matcher(new String(in.readNBytes(MAX_BYTES), ISO_8859_1))
                    .replaceAll("");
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
    public static List<byte[]> blocks(String text, String label) {
        return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END " + label + "-----")
                .matcher(text)
                .results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
    }
}
