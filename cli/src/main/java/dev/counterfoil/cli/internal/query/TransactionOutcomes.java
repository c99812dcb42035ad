package dev.counterfoil.cli.internal.query;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How large transactions ended. Such a transaction writes its changes before it ends, each with the outcome
 * {@code unknown} and the id of one later record that has the outcome of them all. Those records are rare, so all are kept.
 */
public final class TransactionOutcomes implements Consumer<Entry> {
    /** The action of the later record. */
    public static final String ACTION = "counterfoil.transaction";

    private final Map<String, String> byId = new HashMap<>();

    /** Returns the id of the record that has a change's outcome, if the change does not have it itself. */
    public static Optional<String> awaitedBy(Entry entry) {
        return entry.is(Kind.CHANGE)
                ? Optional.ofNullable(entry.members(Field.DETAILS).get("outcome_id"))
                        .map(JsonValue::text)
                : Optional.empty();
    }

    /** Takes every record that is read. */
    @Override
    public void accept(Entry entry) {
        if (entry.is(Kind.EVENT) && entry.text(Field.ACTION).equals(ACTION)) {
            byId.put(entry.text(Field.ID), entry.transaction());
        }
    }

    /** Returns a change with the outcome that has been read for it, and any other record as it is. */
    public Entry resolve(Entry entry) {
        return awaitedBy(entry).map(byId::get).map(entry::inTransaction).orElse(entry);
    }

    public Map<String, String> byId() {
        return Collections.unmodifiableMap(byId);
    }
}
