package dev.counterfoil.cli.internal.history;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.record.Kind;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The changes to one target, such as {@code Customer/17}: those of an entity, and those that an application reported as
 * events. A bulk statement does not say which rows it changed, so each one on the target's entity is included.
 */
public final class History {
    private static final long MAX_BYTES = 32 << 20;

    private final String target;
    private final String entity;
    private final Deque<Entry> changes = new ArrayDeque<>();
    private long bytes;
    private long leftOut;

    public History(String target) {
        this.target = target;
        entity = target.split("/", 2)[0];
    }

    /** Returns whether a record changed the target, or may have. */
    public boolean concerns(Entry entry) {
        if (isBulk(entry)) {
            JsonValue count = entry.members(Field.DETAILS).get("count");
            return count == null || !count.text().equals("0");
        }
        return (entry.is(Kind.CHANGE) || entry.has(Field.CHANGES))
                && entry.text(Field.TARGET).equals(target);
    }

    /** Returns whether a record changed a row of the target's entity whose id is hidden, and so may be the target. */
    public boolean hasHiddenId(Entry entry) {
        return entry.is(Kind.CHANGE) && entry.text(Field.TARGET).equals(hiddenTarget()) && !concerns(entry);
    }

    /** Returns the target of the entity's rows whose id is hidden, such as {@code Session/***}. */
    public String hiddenTarget() {
        return entity + "/" + Masker.HIDDEN;
    }

    /** Takes a record that {@link #concerns} the target. Beyond 32 MiB, the oldest are dropped. */
    public void add(Entry change) {
        changes.add(change);
        bytes += change.weight();
        while (bytes > MAX_BYTES) {
            bytes -= changes.remove().weight();
            leftOut++;
        }
    }

    /** Returns how many of the oldest changes were dropped. */
    public long leftOut() {
        return leftOut;
    }

    /** Returns the changes, oldest first, without the bulk statements that ran before the target was inserted. */
    public List<Entry> changes() {
        List<Entry> sorted =
                changes.stream().sorted(Comparator.comparingLong(Entry::began)).toList();
        List<Entry> fromFirstOwn = sorted.stream().dropWhile(this::isBulk).toList();
        return !fromFirstOwn.isEmpty() && isOperation(fromFirstOwn.get(0), "insert") ? fromFirstOwn : sorted;
    }

    /** Returns whether a record is of a bulk statement on the target's entity. */
    public boolean isBulk(Entry entry) {
        return isOperation(entry, "bulk");
    }

    private boolean isOperation(Entry entry, String operation) {
        return entry.is(Kind.CHANGE) && entry.text(Field.ACTION).equals(entity + "." + operation);
    }
}
