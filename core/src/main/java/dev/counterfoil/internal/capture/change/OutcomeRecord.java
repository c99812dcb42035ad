package dev.counterfoil.internal.capture.change;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.TransactionEnd;

/** The one record that tells how a large transaction ended, for all its changes that were written before that. */
final class OutcomeRecord {

    private final Draft model;
    private final String id;
    private long changes;

    /** Prepares a record with the user, request and parent of one of the changes. */
    OutcomeRecord(Draft change) {
        this.model = change;
        this.id = Ids.next(change.heading().start());
    }

    /** Returns a change whose outcome is unknown, and whose details name this record. */
    Draft standFor(Draft change) {
        changes++;
        RecordContent.Event content = (RecordContent.Event) change.content();
        JsonWriter json = new JsonWriter(new Bytes(64)).beginObject();
        if (content.details() != null && JsonValue.parse(content.details()) instanceof JsonValue.Members own) {
            own.members().forEach((name, value) -> value.writeTo(json.name(name)));
        }
        byte[] details = json.field("outcome_id", id).endObject().bytes().toArray();
        return change.with(new RecordContent.Event(content.action(), details, content.changes(), content.masker()))
                .in(TransactionEnd.UNKNOWN);
    }

    Draft draft() {
        Draft.Heading heading = model.heading().ofEventBeside(id);
        JsonWriter details = new JsonWriter(new Bytes(32)).beginObject().field("changes", changes);
        RecordContent content = new RecordContent.Event(
                "counterfoil.transaction",
                details.endObject().bytes().toArray(),
                null,
                model.content().masker());
        return new Draft(heading, content, model.ending(), model.parts(), model.severity(), null, 1, model.secrets());
    }
}
