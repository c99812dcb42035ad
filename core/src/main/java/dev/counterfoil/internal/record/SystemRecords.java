package dev.counterfoil.internal.record;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.policy.Severity;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;

/** Makes the records that Counterfoil writes about itself. What goes into them is not masked. */
public final class SystemRecords {
    private final ServiceIdentity origin;
    private final Clock clock;

    public SystemRecords(ServiceIdentity origin, Clock clock) {
        this.origin = origin;
        this.clock = clock;
    }

    public ServiceIdentity origin() {
        return origin;
    }

    /** Returns the record of a start, with the settings in effect. */
    public EncodedRecord start(String description, Map<String, String> settings) {
        return of(Kind.LIFECYCLE, "counterfoil.start", Outcome.SUCCESS, description, details -> {
            int group = details.beginGroup("settings");
            settings.forEach(details::field);
            details.endGroup(group);
        });
    }

    /** Returns the record that stands for records that were dropped. */
    public EncodedRecord gap(long dropped, String reason) {
        return encode(
                Kind.GAP,
                "counterfoil.gap",
                Outcome.FAILURE,
                dropped + (dropped == 1 ? " record was" : " records were") + " dropped: " + reason,
                json -> json.field("dropped", dropped));
    }

    /** Returns a record with no details. */
    public EncodedRecord of(Kind kind, String action, Outcome outcome, String message) {
        return of(kind, action, outcome, message, details -> {});
    }

    /** Returns a record whose {@code counterfoil.details} holds the members that the last argument writes. */
    public EncodedRecord of(Kind kind, String action, Outcome outcome, String message, Consumer<JsonWriter> details) {
        return encode(kind, action, outcome, message, json -> {
            int group = json.beginGroup("details");
            details.accept(json);
            json.endGroup(group);
        });
    }

    private EncodedRecord encode(Kind kind, String action, Outcome outcome, String message, Consumer<JsonWriter> rest) {
        Instant now = clock.instant();
        Severity severity = outcome == Outcome.FAILURE ? Severity.WARN : Severity.INFO;
        JsonWriter json = new JsonWriter(new Bytes(512));
        json.beginObject().field("@timestamp", Timestamps.format(now));
        json.name("event").beginObject().field("id", Ids.next(now));
        json.field("action", action).field("outcome", outcome.text()).endObject();
        json.field("message", message);
        if (severity != Severity.INFO) {
            json.name("log").beginObject().field("level", severity.text()).endObject();
        }
        origin.writeTo(json);
        json.name("counterfoil")
                .beginObject()
                .field("format", EncodedRecord.FORMAT)
                .field("kind", kind.text());
        rest.accept(json);
        json.endObject().endObject();
        return new EncodedRecord(json.bytes().toArray(), severity);
    }
}
