package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.DamagedLine;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes and signs one writer's statements. Each method takes the place that the statement is to follow. */
final class StatementFactory {
    private final SystemRecords systemRecords;
    private final @Nullable SigningKey signingKey;
    private final Duration interval;
    private final Consumer<JsonWriter> writerDetails;

    /** The number of this writer's first line. It vouches for the content of no record before that. */
    private long since;

    private StatementFactory(
            SystemRecords systemRecords,
            @Nullable SigningKey signingKey,
            Duration interval,
            Consumer<JsonWriter> writerDetails) {
        this.systemRecords = systemRecords;
        this.signingKey = signingKey;
        this.interval = interval;
        this.writerDetails = writerDetails;
    }

    static StatementFactory forJournal(
            SystemRecords systemRecords,
            @Nullable SigningKey signingKey,
            Duration interval,
            @Nullable String encryptionKeyId) {
        return new StatementFactory(
                systemRecords, signingKey, interval, json -> json.field(Detail.ENCRYPTION_KEY, encryptionKeyId));
    }

    static StatementFactory diskless(SystemRecords systemRecords, @Nullable SigningKey signingKey, Duration interval) {
        return new StatementFactory(
                systemRecords,
                signingKey,
                interval,
                json -> json.name(Detail.DISKLESS).bool(true));
    }

    Statement checkpoint(Link previous, Occasion occasion) {
        return checkpoint(previous, occasion, json -> {});
    }

    /** Returns the checkpoint of a writer that has checked the journal from a record on. */
    Statement start(Link previous, long checkedFrom) {
        return checkpoint(previous, Occasion.START, json -> json.field(Detail.CHECKED_FROM, checkedFrom));
    }

    /** Returns a segment's first line, given how long the segment before it is. */
    Statement header(Link previous, Segment segment, long previousBytes) {
        return checkpoint(
                previous,
                Occasion.SEGMENT,
                json -> json.field(Detail.SEGMENT, segment.name()).field(Detail.PREVIOUS_BYTES, previousBytes));
    }

    Statement recovery(Link previous, SegmentEnd end) {
        long tornBytes = end.tornBytes();
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.RECOVERY,
                Outcome.SUCCESS,
                "The journal was recovered after an unclean stop"
                        + (tornBytes == 0 ? "" : ", and a torn line of " + tornBytes + " bytes was cut")
                        + ". Nothing vouches for what followed record "
                        + end.statement().sequence(),
                json -> json.field("torn_bytes", tornBytes)
                        .field(Detail.COVERED, end.statement().sequence())
                        .field(Detail.ADOPTED, end.uncovered()));
    }

    Statement damage(Link previous, DamagedLine damage) {
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.DAMAGE,
                Outcome.FAILURE,
                "The journal is damaged at line " + damage.line() + " of " + damage.segment()
                        + ", which is left as it is",
                json -> json.field(Detail.SEGMENT, damage.segment()).field(Detail.LINE, damage.line()));
    }

    /** Says that the last statement found does not bear this writer's signature. */
    Statement unverified(Link previous, Statement last) {
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.UNVERIFIED,
                Outcome.FAILURE,
                "The records up to " + last.sequence() + " cannot be checked, since the last checkpoint "
                        + (last.isSigned() ? "was not signed with this key" : "is not signed")
                        + ". Unless the signing key is new, the journal was altered",
                json -> json.field(Detail.THROUGH, last.sequence())
                        .field("reason", last.isSigned() ? "other_key" : "unsigned"));
    }

    /** Says that the journal's files were interfered with while it was open, and which record is now the oldest. */
    Statement loss(Link previous, String what, Segment segment, boolean restored, long oldest) {
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.LOSS,
                Outcome.FAILURE,
                what + " while the journal was open. "
                        + (restored
                                ? "The records of " + segment.name() + " are in place"
                                : "Records of " + segment.name() + " may be lost")
                        + ", and the journal begins at record " + oldest,
                json -> json.field(Detail.SEGMENT, segment.name())
                        .field("oldest", oldest)
                        .name(Detail.RESTORED)
                        .bool(restored));
    }

    /** Takes the place of the first line that stays, by whose time and size the deletion was decided. */
    Statement retention(Link previous, Link next, List<String> unshipped) {
        long through = next.sequence() - 1;
        return make(
                previous,
                Kind.LIFECYCLE,
                Statement.RETENTION,
                Outcome.SUCCESS,
                "Retention deletes the records up to " + through,
                json -> {
                    json.field(Detail.THROUGH, through)
                            .field(Detail.NEXT, HexFormat.of().formatHex(next.hash()));
                    if (!unshipped.isEmpty()) {
                        json.name("unshipped").beginArray();
                        unshipped.forEach(json::string);
                        json.endArray();
                    }
                });
    }

    Statement erasure(Link previous, ErasureRequest request, Ranges records) {
        long count = records.count();
        return make(
                previous,
                Kind.ERASURE,
                Statement.ERASURE,
                Outcome.SUCCESS,
                count + (count == 1 ? " record was" : " records were") + " erased",
                json -> json.field("by", request.by())
                        .field("reason", request.reason())
                        .field("count", count)
                        .field(Detail.RECORDS, records.toString()));
    }

    private Statement checkpoint(Link previous, Occasion occasion, Consumer<JsonWriter> facts) {
        ServiceIdentity origin = systemRecords.origin();
        return make(
                previous,
                Kind.CHECKPOINT,
                Statement.CHECKPOINT,
                Outcome.SUCCESS,
                "Journal checkpoint of " + origin.service() + "/" + origin.node(),
                json -> facts.accept(json.field(Detail.OCCASION, occasion.text())));
    }

    private Statement make(
            Link previous, Kind kind, String action, Outcome outcome, String message, Consumer<JsonWriter> facts) {
        since = since == 0 ? previous.sequence() + 1 : since;
        // The place is in the message too, so that a log in text form serves as an outside checkpoint like one in JSON.
        EncodedRecord record = systemRecords.of(kind, action, outcome, message + " [" + previous + "]", json -> {
            facts.accept(json.field(Detail.VERSION, Statement.VERSION));
            writerDetails.accept(json.field(Detail.SINCE, since).field(Detail.INTERVAL_MS, interval.toMillis()));
            json.field(Detail.PREVIOUS, HexFormat.of().formatHex(previous.hash()));
        });
        return Statement.seal(record.utf8(), previous, signingKey);
    }
}
