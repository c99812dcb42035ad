package dev.counterfoil.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.policy.Severity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record as its bytes. The JSON is parsed only if a sink asks for a field. */
public final class EncodedRecord implements AuditRecord {
    /** The value of {@code counterfoil.format}. */
    public static final int FORMAT = 1;

    private final byte[] utf8;
    private final Severity severity;
    private volatile @Nullable JsonValue parsed;

    /** Takes over the array, which holds one JSON object and no line break. */
    public EncodedRecord(byte[] utf8, Severity severity) {
        this.utf8 = utf8;
        this.severity = severity;
    }

    public EncodedRecord(byte[] utf8) {
        this(utf8, Severity.INFO);
    }

    public static EncodedRecord parse(String json) {
        if (!(JsonValue.parse(json) instanceof JsonValue.Members object)) {
            throw new IllegalArgumentException("A record is a JSON object");
        }
        return new EncodedRecord(object.text().getBytes(UTF_8));
    }

    /** Returns the record's own array, which must not be changed. */
    public byte[] utf8() {
        return utf8;
    }

    /** Returns the level for the log sink, which thus need not parse the record. */
    public Severity severity() {
        return severity;
    }

    @Override
    public String json() {
        return new String(utf8, UTF_8);
    }

    @Override
    public byte[] bytes() {
        return utf8.clone();
    }

    @Override
    public Optional<String> field(String path) {
        JsonValue value = parsed;
        if (value == null) {
            value = JsonValue.parse(utf8);
            parsed = value;
        }
        return value.at(path).map(JsonValue::text);
    }

    @Override
    public String toString() {
        return json();
    }
}
