package dev.counterfoil.internal.journal.chain;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.json.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stored line, which is a record with a seal, {@code ,"sequence":…,"hash":"…"}, right after its {@code event.id}. The
 * seal is found by position, with no JSON parsing. A line is a view of an array, and valid while that is unchanged.
 */
public final class Line {
    private static final byte[] TIMESTAMP = "{\"@timestamp\":\"".getBytes(US_ASCII);
    private static final int TIMESTAMP_LENGTH = 27;
    private static final byte[] ID = "\",\"event\":{\"id\":\"".getBytes(US_ASCII);
    private static final byte[] SEQUENCE = ",\"sequence\":".getBytes(US_ASCII);
    private static final byte[] HASH = ",\"hash\":\"".getBytes(US_ASCII);
    private static final int MAX_DIGITS = 18;
    private static final int LINK_AT = 2 * Long.BYTES + 1;
    private static final int FORM_AT = LINK_AT + 2 * Hashes.BYTES + 1;

    final byte[] bytes;
    final int from;
    final int sealFrom;
    final int sealTo;
    final int to;
    final byte[] proof;
    private final Link link;
    private final LineForm form;

    private Line(byte[] bytes, int from, int sealFrom, int sealTo, int to, Link link, LineForm form, byte[] proof) {
        this.bytes = bytes;
        this.from = from;
        this.sealFrom = sealFrom;
        this.sealTo = sealTo;
        this.to = to;
        this.link = link;
        this.form = form;
        this.proof = proof;
    }

    public static @Nullable Line parse(byte[] bytes) {
        return parse(bytes, 0, bytes.length);
    }

    /** Returns {@code bytes[from..to)} as a line, or null if it has no well-formed seal. */
    public static @Nullable Line parse(byte[] bytes, int from, int to) {
        int sealFrom = afterId(bytes, from, to);
        if (sealFrom < 0 || !has(bytes, sealFrom, to, SEQUENCE)) {
            return null;
        }
        int digits = sealFrom + SEQUENCE.length;
        int at = digits;
        long sequence = 0;
        while (at < to && at < digits + MAX_DIGITS && bytes[at] >= '0' && bytes[at] <= '9') {
            sequence = sequence * 10 + (bytes[at++] - '0');
        }
        int hash = at + HASH.length;
        if (sequence == 0 || bytes[digits] == '0' || !has(bytes, at, to, HASH) || hash + FORM_AT >= to) {
            return null;
        }
        LineForm form = LineForm.of(bytes[hash + FORM_AT]);
        if (form == null || bytes[hash + LINK_AT - 1] != '.' || bytes[hash + FORM_AT - 1] != '.') {
            return null;
        }
        int quote = hash + FORM_AT + 1 + 2 * form.proofBytes;
        if (quote >= to || bytes[quote] != '"') {
            return null;
        }
        byte[] journal = Hex.read(bytes, hash, Long.BYTES);
        byte[] link = Hex.read(bytes, hash + LINK_AT, Hashes.BYTES);
        byte[] proof = Hex.read(bytes, hash + FORM_AT + 1, form.proofBytes);
        if (journal == null || link == null || proof == null) {
            return null;
        }
        Link place = new Link(ByteBuffer.wrap(journal).getLong(), sequence, link);
        return new Line(bytes, from, sealFrom, quote + 1, to, place, form, proof);
    }

    /** Returns the reader's line, valid until the reader moves on, or null if it has no well-formed seal. */
    public static @Nullable Line parse(LineReader reader) {
        return parse(reader.bytes(), reader.from(), reader.to());
    }

    /** Returns where the first record in {@code bytes[from..to)} begins, sealed or not, or -1. */
    public static int find(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] == '{' && afterId(bytes, at, to) >= 0) {
                return at;
            }
        }
        return -1;
    }

    /** Returns the place that the line claims. */
    public Link link() {
        return link;
    }

    public long sequence() {
        return link.sequence();
    }

    public LineForm form() {
        return form;
    }

    public String timestamp() {
        return new String(bytes, from + TIMESTAMP.length, TIMESTAMP_LENGTH, US_ASCII);
    }

    public byte[] copy() {
        return Arrays.copyOfRange(bytes, from, to);
    }

    /** Returns the record without its seal. */
    byte[] body() {
        Bytes body = new Bytes(to - from);
        body.append(bytes, from, sealFrom);
        body.append(bytes, sealTo, to);
        return body.toArray();
    }

    /** Writes {@code record[from..to)} with a seal, and no line feed. */
    static void write(byte[] record, int from, int to, Link link, LineForm form, byte[] proof, Bytes out) {
        int seal = sealPosition(record, from, to);
        out.append(record, from, seal);
        out.append(SEQUENCE);
        out.append(Long.toString(link.sequence()));
        out.append(HASH);
        Hex.write(link.journal(), out);
        out.append('.');
        Hex.write(link.hash, out);
        out.append('.');
        out.append(form.letter);
        Hex.write(proof, out);
        out.append('"');
        out.append(record, seal, to);
    }

    static int sealPosition(byte[] record, int from, int to) {
        int position = afterId(record, from, to);
        if (position < 0) {
            throw new IllegalArgumentException("A record must begin with @timestamp and event.id");
        }
        return position;
    }

    static boolean has(byte[] bytes, int at, int to, byte[] expected) {
        return at + expected.length <= to
                && Arrays.equals(bytes, at, at + expected.length, expected, 0, expected.length);
    }

    private static int afterId(byte[] bytes, int from, int to) {
        int id = from + TIMESTAMP.length + TIMESTAMP_LENGTH;
        if (has(bytes, from, to, TIMESTAMP) && has(bytes, id, to, ID)) {
            for (int at = id + ID.length; at < to; at++) {
                if (bytes[at] == '"') {
                    return at + 1;
                }
            }
        }
        return -1;
    }
}
