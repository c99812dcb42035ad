package dev.counterfoil.cli.internal.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The lines that an export has besides its records, as {@code docs/journal-format.md} specifies them. */
public final class ExportFormat {
    /** Begins the first line. */
    public static final String HEADER = "{\"counterfoil_export\":";

    public static final int VERSION = 1;

    /** The only member of each line that links records to a signature. It has one of the three members below. */
    public static final String PROOF = "proof";

    public static final String AFTER = "after";
    public static final String DIGESTS = "digests";
    public static final String STATEMENT = "statement";

    private static final String TRAILER = "{\"end_of_export\":";

    private ExportFormat() {}

    /** Returns the last line, given how many records there are and the SHA-256 of all that comes before it. */
    public static byte[] trailer(long records, MessageDigest content) {
        return (TRAILER + "{\"records\":" + records + ",\"sha256\":\""
                        + HexFormat.of().formatHex(content.digest()) + "\"}}")
                .getBytes(US_ASCII);
    }

    public static boolean isTrailer(byte[] bytes, int from, int to) {
        return startsWith(bytes, from, to, TRAILER);
    }

    /** Returns whether {@code bytes[from..to)} is a line that only an export has. */
    public static boolean isOwnLine(byte[] bytes, int from, int to) {
        return startsWith(bytes, from, to, HEADER)
                || startsWith(bytes, from, to, "{\"" + PROOF + "\":")
                || isTrailer(bytes, from, to);
    }

    /** Looks at how a stream begins, and leaves it unread. */
    public static boolean isExport(BufferedInputStream in) throws IOException {
        in.mark(HEADER.length());
        byte[] head = in.readNBytes(HEADER.length());
        in.reset();
        return startsWith(head, 0, head.length, HEADER);
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private static boolean startsWith(byte[] bytes, int from, int to, String ascii) {
        return to - from >= ascii.length() && new String(bytes, from, ascii.length(), US_ASCII).equals(ascii);
    }
}
