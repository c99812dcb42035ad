package dev.counterfoil.internal.journal.chain;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.ServiceIdentity;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A record that the journal writes about itself. Each names the link before it and is signed when there is a key, so
 * each vouches for the whole chain up to itself. None is ever encrypted or erased.
 */
public final class Statement {
    /** The version of {@code docs/journal-format.md}. */
    public static final int VERSION = 1;

    public static final String CHECKPOINT = "counterfoil.journal.checkpoint";
    public static final String RECOVERY = "counterfoil.journal.recovery";
    public static final String DAMAGE = "counterfoil.journal.damage";
    public static final String UNVERIFIED = "counterfoil.journal.unverified";
    public static final String LOSS = "counterfoil.journal.loss";
    public static final String RETENTION = "counterfoil.journal.retention";
    public static final String ERASURE = "counterfoil.journal.erasure";

    private static final byte[] CONTEXT = "counterfoil journal 1\n".getBytes(US_ASCII);
    private static final byte[] SIGNATURE = ",\"signature\":\"".getBytes(US_ASCII);
    private static final int SIGNATURE_BYTES = 64;
    /** Closes details, counterfoil and the record. */
    private static final String END = "}}}";

    private final Line line;
    private final JsonValue json;
    private final Link previous;
    private final byte[] message;
    private final byte @Nullable [] signature;

    private Statement(Line line) {
        this.line = line;
        json = JsonValue.parse(line.bytes);
        byte[] hash = HexFormat.of().parseHex(detail(Detail.PREVIOUS).orElse(""));
        if (hash.length != Hashes.BYTES) {
            throw new IllegalArgumentException("A statement names the link before it");
        }
        previous = new Link(line.link().journal(), line.sequence() - 1, hash);
        byte[] body = line.body();
        int member = body.length - END.length() - 1 - 2 * SIGNATURE_BYTES - SIGNATURE.length;
        signature = member > 0 && Line.has(body, member, body.length, SIGNATURE)
                ? Hex.read(body, member + SIGNATURE.length, SIGNATURE_BYTES)
                : null;
        if (signature != null && !Line.has(body, body.length - END.length() - 1, body.length, ascii('"' + END))) {
            throw new IllegalArgumentException("A signature comes last");
        }
        message = signature == null ? body : message(previous, body, member);
    }

    /** Reads a line of the form {@link LineForm#STATEMENT}, or returns null if it is not a well-formed one. */
    public static @Nullable Statement read(Line line) {
        try {
            return line.form() == LineForm.STATEMENT ? new Statement(requireNonNull(Line.parse(line.copy()))) : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Returns a segment's first line, or null if that is no statement or does not match its own hash. */
    public static @Nullable Statement firstOf(Segment segment) throws IOException {
        try (LineReader lines = new LineReader(segment.open())) {
            Line line = lines.next() ? Line.parse(lines.copy()) : null;
            Statement first = line == null ? null : read(line);
            return first != null && new Hashes().follows(first.previous, first.line) ? first : null;
        } catch (ZipException | EOFException | NoSuchFileException e) {
            return null;
        }
    }

    /** Signs and seals a record whose last member is {@code counterfoil.details}, with {@code previous} in it. */
    public static Statement seal(byte[] record, Link previous, @Nullable SigningKey key) {
        byte[] body = record;
        if (key != null) {
            int end = record.length - END.length();
            Bytes signed = new Bytes(record.length + 256);
            signed.append(record, 0, end);
            signed.append(SIGNATURE);
            Hex.write(key.sign(message(previous, record, end)), signed);
            signed.append('"' + END);
            body = signed.toArray();
        }
        Hashes hashes = new Hashes();
        Bytes out = new Bytes(body.length + 128);
        Line.write(
                body,
                0,
                body.length,
                hashes.next(previous, hashes.statement(body)),
                LineForm.STATEMENT,
                new byte[0],
                out);
        return new Statement(requireNonNull(Line.parse(out.toArray())));
    }

    public Line line() {
        return line;
    }

    /** Returns the place that the statement says it follows. */
    public Link previous() {
        return previous;
    }

    public boolean is(String action) {
        return field("event.action").equals(action);
    }

    /** Returns whether it is a checkpoint that was written on an occasion. */
    public boolean is(Occasion occasion) {
        return detail(Detail.OCCASION).equals(Optional.of(occasion.text()));
    }

    public long sequence() {
        return line.sequence();
    }

    /** Returns when it was written, or the start of 1970 if its time was altered into something else. */
    public Instant time() {
        try {
            return Instant.parse(line.timestamp());
        } catch (DateTimeException e) {
            return Instant.EPOCH;
        }
    }

    /** Returns it as a record for a sink. */
    public EncodedRecord toRecord() {
        return new EncodedRecord(line.copy(), field("event.outcome").equals("failure") ? Severity.WARN : Severity.INFO);
    }

    public ServiceIdentity origin() {
        return new ServiceIdentity(field("service.name"), field("service.node.name"));
    }

    /** Returns whether it is the first line that a segment's name promises. Release 0.1.0 did not sign the name. */
    public boolean begins(Segment segment) {
        return is(Occasion.SEGMENT)
                && sequence() == segment.first()
                && detail(Detail.SEGMENT).map(segment.name()::equals).orElse(true);
    }

    /** Returns a member of {@code counterfoil.details}: a string as itself, any other value as JSON. */
    public Optional<String> detail(String name) {
        return json.at("counterfoil.details." + name).map(JsonValue::text);
    }

    /** Returns a member of {@code counterfoil.details} that is a count or a sequence number, or else zero. */
    public long number(String name) {
        return detail(name)
                .filter(text -> text.matches("[0-9]{1,18}"))
                .map(Long::parseLong)
                .orElse(0L);
    }

    public boolean isSigned() {
        return signature != null;
    }

    /** Returns whether it has a signature, and a test of the signed message and that signature passes. */
    public boolean hasSignatureThat(BiPredicate<byte[], byte[]> isValid) {
        return signature != null && isValid.test(message, signature);
    }

    public boolean isSignedBy(SigningKey key) {
        return Arrays.equals(signature, key.sign(message));
    }

    private String field(String path) {
        return json.at(path).map(JsonValue::text).orElse("");
    }

    private static byte[] message(Link previous, byte[] body, int end) {
        return ByteBuffer.allocate(CONTEXT.length + 2 * Long.BYTES + end + END.length())
                .put(CONTEXT)
                .putLong(previous.journal())
                .putLong(previous.sequence() + 1)
                .put(body, 0, end)
                .put(ascii(END))
                .array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }
}
