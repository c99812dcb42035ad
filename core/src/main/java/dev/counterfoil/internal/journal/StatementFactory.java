package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.SystemRecords;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Words and signs what the journal says about itself. Each method takes the place that the statement is to follow. */
final class StatementFactory {
    static final String ENCRYPTION_KEY = "encryption_key";

    /** Why a checkpoint is written. */
    enum Occasion {
        SEGMENT("segment"),
        START("start"),
        INTERVAL("interval"),
        STOP("stop");

        final String text;

        Occasion(String text) {
            this.text = text;
        }
    }

    private final SystemRecords systemRecords;
    private final @Nullable SigningKey signingKey;
    private final @Nullable String encryptionKeyId;

    StatementFactory(SystemRecords systemRecords, @Nullable SigningKey signingKey, @Nullable String encryptionKeyId) {
        this.systemRecords = systemRecords;
        this.signingKey = signingKey;
        this.encryptionKeyId = encryptionKeyId;
    }

    Statement checkpoint(Link previous, Occasion occasion) {
        return make(
                previous,
                Kind.CHECKPOINT,
                Statement.CHECKPOINT,
                Outcome.SUCCESS,
                "Journal checkpoint",
                json -> json.field("occasion", occasion.text));
    }

    Statement recovery(Link previous, SegmentEnd ending) {
        long tornBytes = ending.tornBytes();
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.RECOVERY,
                Outcome.SUCCESS,
                "The journal was recovered after an unclean stop"
                        + (tornBytes == 0 ? "" : ", and a torn line of " + tornBytes + " bytes was cut"),
                json -> json.field("torn_bytes", tornBytes)
                        .field("covered", ending.statement().line().sequence())
                        .field("adopted", ending.uncovered()));
    }

    Statement damage(Link previous, String segment, long line) {
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.DAMAGE,
                Outcome.FAILURE,
                "The journal is damaged at line " + line + " of " + segment + ", which is left as it is",
                json -> json.field("segment", segment).field("line", line));
    }

    Statement retention(Link previous, long through, List<String> unshipped) {
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.RETENTION,
                Outcome.SUCCESS,
                "Retention deletes the records up to " + through,
                json -> {
                    json.field("through", through);
                    if (!unshipped.isEmpty()) {
                        json.name("unshipped").beginArray();
                        unshipped.forEach(json::string);
                        json.endArray();
                    }
                });
    }

    Statement erasure(Link previous, String by, Ranges records) {
        long count = records.count();
        return make(
                previous,
                Kind.ERASURE,
                Statement.ERASURE,
                Outcome.SUCCESS,
                count + (count == 1 ? " record was" : " records were") + " erased",
                json -> json.field("by", by).field("count", count).field("records", records.toString()));
    }

    private Statement make(
            Link previous, Kind kind, String action, Outcome outcome, String message, Consumer<JsonWriter> facts) {
        // The place is in the message too, so that a log in text form is as good a witness as one in JSON.
        EncodedRecord record = systemRecords.of(kind, action, outcome, message + " [" + previous + "]", json -> {
            facts.accept(json.field("version", Statement.VERSION));
            json.field(ENCRYPTION_KEY, encryptionKeyId);
            json.field("previous", HexFormat.of().formatHex(previous.hash()));
        });
        return Statement.seal(record.utf8(), previous, signingKey);
    }
}
