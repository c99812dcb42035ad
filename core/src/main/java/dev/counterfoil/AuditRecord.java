package dev.counterfoil;

import dev.counterfoil.internal.record.EncodedRecord;
import java.time.Instant;
import java.util.Optional;

/**
 * One finished record, already masked: a JSON object on one line, as {@code record.schema.json} describes it.
 *
 * <p>Records are immutable and safe to share between threads. Counterfoil supplies the only implementation, and may add
 * methods to this interface.
 */
public interface AuditRecord {

    /**
     * Makes a record of its JSON, for instance to test a sink. The fields are not checked, so {@link #id} and
     * {@link #timestamp} throw if theirs is missing.
     *
     * @throws IllegalArgumentException if the text is not one JSON object
     */
    static AuditRecord parse(String json) {
        return EncodedRecord.parse(json);
    }

    /** Returns the record as JSON, with no line break in it or after it. */
    String json();

    /** Returns a fresh copy of {@link #json()} in UTF-8. */
    byte[] bytes();

    /**
     * Returns the field at a dotted path such as {@code http.response.status_code}: a string as itself, any other value
     * as JSON, and nothing when the record has no such field.
     */
    Optional<String> field(String path);

    /** Returns {@code event.id}, which stays the same when a record is delivered twice. */
    default String id() {
        return field("event.id").orElseThrow();
    }

    /** Returns {@code @timestamp}, the time at which the work began. */
    default Instant timestamp() {
        return Instant.parse(field("@timestamp").orElseThrow());
    }
}
