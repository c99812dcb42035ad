package dev.counterfoil.cli.internal.query;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.internal.record.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Arranges the records of one request by what caused what. */
public final class Trees {
    private static final Comparator<Entry> EARLIEST_AND_OUTERMOST = Comparator.comparingLong(Entry::began)
            .thenComparing(Comparator.comparingLong(Entry::ended).reversed());

    private final Map<Entry, List<Entry>> children = new HashMap<>();
    private final List<Entry> roots = new ArrayList<>();
    private final Set<Entry> unplaced;

    private Trees(List<Entry> entries) {
        unplaced = new LinkedHashSet<>(entries);
        Map<String, Entry> byId = new HashMap<>();
        Map<String, List<Entry>> outgoing = new HashMap<>();
        for (Entry entry : entries) {
            byId.put(entry.spanId(), entry);
            if (entry.is(Kind.CLIENT)) {
                outgoing.computeIfAbsent(address(entry), key -> new ArrayList<>())
                        .add(entry);
            }
        }
        for (Entry entry : entries) {
            Optional.ofNullable(entry.has(Field.PARENT) ? byId.get(entry.text(Field.PARENT)) : null)
                    .or(() -> takeCaller(entry, outgoing))
                    .map(parent -> children.computeIfAbsent(parent, key -> new ArrayList<>()))
                    .orElse(roots)
                    .add(entry);
        }
    }

    /**
     * Returns each tree from top to bottom, with every record in exactly one. There are several when a request id was
     * used again, or a parent is missing.
     */
    public static List<List<TreeNode>> of(Collection<Entry> entries) {
        return new Trees(entries.stream().sorted(EARLIEST_AND_OUTERMOST).toList()).walk();
    }

    private List<List<TreeNode>> walk() {
        List<List<TreeNode>> trees = new ArrayList<>();
        roots.forEach(root -> trees.add(walk(root)));
        // Whatever is left has parents that go round in a circle.
        while (!unplaced.isEmpty()) {
            trees.add(walk(unplaced.iterator().next()));
        }
        return trees;
    }

    private List<TreeNode> walk(Entry root) {
        List<TreeNode> steps = new ArrayList<>();
        Deque<TreeNode> ahead = new ArrayDeque<>(List.of(new TreeNode(root, 0, true)));
        for (TreeNode step = ahead.poll(); step != null; step = ahead.poll()) {
            if (unplaced.remove(step.entry())) {
                steps.add(step);
                List<Entry> below = children.getOrDefault(step.entry(), List.of());
                for (int i = below.size() - 1; i >= 0; i--) {
                    ahead.push(new TreeNode(below.get(i), step.depth() + 1, i == below.size() - 1));
                }
            }
        }
        return steps;
    }

    /** No id links an exchange to its caller's record, so it goes under the nearest in time with the same address. */
    private static Optional<Entry> takeCaller(Entry entry, Map<String, List<Entry>> outgoing) {
        List<Entry> callers = entry.is(Kind.HTTP) ? outgoing.get(address(entry)) : null;
        if (callers == null) {
            return Optional.empty();
        }
        Optional<Entry> caller = callers.stream()
                // A proxy passes a request on under the same address, and is not its own caller.
                .filter(candidate -> !candidate.text(Field.PARENT).equals(entry.spanId()))
                .filter(candidate -> !encloses(entry, candidate))
                .min(Comparator.comparingLong(candidate -> Math.abs(candidate.began() - entry.began())));
        caller.ifPresent(callers::remove);
        return caller;
    }

    private static boolean encloses(Entry outer, Entry inner) {
        return outer.text(Field.SERVICE).equals(inner.text(Field.SERVICE))
                && outer.began() < inner.began()
                && (outer.isStart() || outer.ended() >= inner.ended());
    }

    private static String address(Entry entry) {
        return entry.text(Field.METHOD) + " " + entry.text(Field.PATH);
    }
}
