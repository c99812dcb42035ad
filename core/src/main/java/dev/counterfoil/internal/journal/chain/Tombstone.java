package dev.counterfoil.internal.journal.chain;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.json.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What stands in an erased record's place. The chain does not cover its text, so every byte of that follows from the
 * seal and from these two facts, which the erasure's own record confirms.
 *
 * @param erasure the sequence number of the statement that lists it
 * @param timestamp that statement's {@code @timestamp}
 */
public record Tombstone(long erasure, String timestamp) {
    private static final String END = "}}}";

    /** Reads a line of the form {@link LineForm#TOMBSTONE}, or returns null if it is not exactly as it must be. */
    public static @Nullable Tombstone read(Line line) {
        int end = line.to - END.length();
        int digits = end;
        while (digits > end - 18 && line.bytes[digits - 1] >= '0' && line.bytes[digits - 1] <= '9') {
            digits--;
        }
        if (digits == end || digits < line.sealTo || line.timestamp().contains("\"")) {
            return null;
        }
        long erasure = Long.parseLong(new String(line.bytes, digits, end - digits, US_ASCII));
        Tombstone tombstone = new Tombstone(erasure, line.timestamp());
        return Arrays.equals(tombstone.line(line.link(), line.proof), line.copy()) ? tombstone : null;
    }

    /** Returns the line, without a line feed, that replaces the record with this place and digest. */
    public byte[] line(Link link, byte[] digest) {
        ByteBuffer hash = ByteBuffer.wrap(link.hash);
        byte[] record = ("{\"@timestamp\":\"" + timestamp + "\",\"event\":{\"id\":\""
                        + new UUID(hash.getLong(), hash.getLong())
                        + "\"},\"counterfoil\":{\"format\":1,\"kind\":\"erased\",\"details\":{\"erasure\":" + erasure
                        + END)
                .getBytes(US_ASCII);
        Bytes out = new Bytes(512);
        Line.write(record, 0, record.length, link, LineForm.TOMBSTONE, digest, out);
        return out.toArray();
    }
}
