package dev.counterfoil.cli.internal.query;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Passes on one record for each piece of work that a filter accepts. Repeats are dropped, and a start record is held
 * back until its end replaces it, so one that does come out is unfinished.
 */
public final class WorkSelector implements Consumer<Entry> {
    /** Beyond this, the oldest start record is given up on. */
    private static final long MAX_WAITING_BYTES = 16 << 20;

    private final Predicate<Entry> filter;
    private final Consumer<Entry> selected;
    private final RecentIds seen = new RecentIds();
    private final Map<String, Entry> waiting = new LinkedHashMap<>();
    private long waitingBytes;

    public WorkSelector(Predicate<Entry> filter, Consumer<Entry> selected) {
        this.filter = filter;
        this.selected = selected;
    }

    @Override
    public void accept(Entry entry) {
        // An end record counts as such even where the filter turns it down.
        if (!waiting.isEmpty()) {
            forget(entry.text(Field.ID));
        }
        if (!filter.test(entry) || !seen.add(entry.text(Field.ID))) {
            return;
        }
        if (!entry.isStart() || !entry.has(Field.END_ID)) {
            selected.accept(entry);
        } else if (!seen.contains(entry.spanId()) && waiting.putIfAbsent(entry.spanId(), entry) == null) {
            waitingBytes += entry.weight();
            release(MAX_WAITING_BYTES);
        }
    }

    /** Passes on the start records whose end never came. */
    public void finish() {
        release(0);
    }

    private void forget(String id) {
        Entry start = waiting.remove(id);
        if (start != null) {
            waitingBytes -= start.weight();
        }
    }

    private void release(long bytesToKeep) {
        for (Iterator<Entry> oldest = waiting.values().iterator(); waitingBytes > bytesToKeep; ) {
            Entry start = oldest.next();
            oldest.remove();
            waitingBytes -= start.weight();
            selected.accept(start);
        }
    }
}
