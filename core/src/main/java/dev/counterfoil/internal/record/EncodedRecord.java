package dev.counterfoil.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.policy.Severity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record as its bytes or as a string, whichever its destination takes, so that it is copied only once. The JSON is
 * parsed only if a sink asks for a field.
 */
public final class EncodedRecord implements AuditRecord {
    /** The value of {@code counterfoil.format}. */
    public static final int FORMAT = 1;

    private final byte @Nullable [] utf8;
    private final @Nullable String text;
    private final long weight;
    private final Severity severity;
    private final @Nullable Digest digest;
    private volatile @Nullable JsonValue parsed;

    /** What a chain works out for a record before it has a place for it. Only that chain knows the content. */
    public interface Digest {
        /** Returns about how many bytes of memory it adds. */
        long weight();
    }

    /** Takes over the array, which holds one JSON object and no line break. */
    public EncodedRecord(byte[] utf8, Severity severity) {
        this(utf8, null, utf8.length, severity, null);
    }

    public EncodedRecord(byte[] utf8) {
        this(utf8, Severity.INFO);
    }

    private EncodedRecord(
            byte @Nullable [] utf8, @Nullable String text, long weight, Severity severity, @Nullable Digest digest) {
        this.utf8 = utf8;
        this.text = text;
        this.weight = weight;
        this.severity = severity;
        this.digest = digest;
    }

    static EncodedRecord asText(Bytes json, Severity severity) {
        String text = json.toString();
        boolean ascii = text.length() == json.length();
        return new EncodedRecord(null, text, ascii ? text.length() : 2L * text.length(), severity, null);
    }

    public static EncodedRecord parse(String json) {
        if (!(JsonValue.parse(json) instanceof JsonValue.Members object)) {
            throw new IllegalArgumentException("A record is a JSON object");
        }
        return new EncodedRecord(object.text().getBytes(UTF_8));
    }

    public EncodedRecord with(Digest attached) {
        return new EncodedRecord(utf8, text, weight + attached.weight(), severity, attached);
    }

    public @Nullable Digest digest() {
        return digest;
    }

    /** Returns what may be the record's own array, and so must not be changed. */
    public byte[] utf8() {
        return utf8 == null ? bytes() : utf8;
    }

    /** Returns about how many bytes of memory it holds. */
    public long weight() {
        return weight;
    }

    /** Returns the level for the log sink, which thus need not parse the record. */
    public Severity severity() {
        return severity;
    }

    @Override
    public String json() {
        return utf8 == null ? requireNonNull(text) : new String(utf8, UTF_8);
    }

    @Override
    public byte[] bytes() {
        return utf8 == null ? json().getBytes(UTF_8) : utf8.clone();
    }

    @Override
    public Optional<String> field(String path) {
        JsonValue value = parsed;
        if (value == null) {
            value = JsonValue.parse(utf8());
            parsed = value;
        }
        return value.at(path).map(JsonValue::text);
    }

    @Override
    public String toString() {
        return json();
    }
}
