package dev.counterfoil.cli.internal.stats;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.text.Visible;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tallies records by service, kind and action. The action of an exchange is its method and route. */
public final class Statistics {
    static final int MAX_ROWS = 2000;

    private static final int MAX_NAME_LENGTH = 300;
    private static final Key OTHERS = new Key("", "", "(all beyond the first " + MAX_ROWS + " actions)");

    record Key(String service, String kind, String action) {}

    record Row(Key key, ActionStatistics tally) {}

    private final Map<Key, ActionStatistics> tallies = new HashMap<>();

    public void add(Entry entry) {
        Key key = new Key(name(entry, Field.SERVICE), entry.kind(), name(entry, Field.ACTION));
        boolean room = tallies.size() < MAX_ROWS || tallies.containsKey(key);
        tallies.computeIfAbsent(room ? key : OTHERS, unused -> new ActionStatistics())
                .add(entry);
    }

    public boolean isEmpty() {
        return tallies.isEmpty();
    }

    /** Returns the most frequent first. */
    List<Row> rows() {
        return tallies.entrySet().stream()
                .map(tally -> new Row(tally.getKey(), tally.getValue()))
                .sorted(Comparator.<Row>comparingLong(row -> -row.tally().count())
                        .thenComparing(row -> row.key().action())
                        .thenComparing(row -> row.key().kind())
                        .thenComparing(row -> row.key().service()))
                .toList();
    }

    private static String name(Entry entry, Field field) {
        return Visible.cut(entry.text(field), MAX_NAME_LENGTH);
    }
}
