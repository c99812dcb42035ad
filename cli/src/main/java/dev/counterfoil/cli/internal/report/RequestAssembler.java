package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.query.TreeNode;
import dev.counterfoil.cli.internal.query.Trees;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.text.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Groups the records of each request in one pass, and passes on the trees in which any record is wanted.
 * Calls are written before their request and now and then after it, so both wait here for a while.
 */
public final class RequestAssembler {
    private final Predicate<Entry> wanted;
    private final Consumer<List<TreeNode>> trees;
    /** Calls whose request has not been read yet. */
    private final GroupBuffer running = new GroupBuffer(16 << 20);
    /** Requests that have ended, to which a late call or another service may still add. */
    private final GroupBuffer ended = new GroupBuffer(12 << 20);

    private long orphans;

    public RequestAssembler(Predicate<Entry> wanted, Consumer<List<TreeNode>> trees) {
        this.wanted = wanted;
        this.trees = trees;
    }

    public void add(Entry entry) {
        // Work outside a request, such as a scheduled job, hangs together by its parents alone.
        boolean requested = entry.has(Field.REQUEST);
        String key = requested
                ? "request " + entry.text(Field.REQUEST)
                : entry.has(Field.PARENT) ? entry.text(Field.PARENT) : entry.spanId();
        GroupBuffer buffer = !entry.has(Field.PARENT) || ended.groups.containsKey(key) ? ended : running;
        Group group = running.take(key).join(ended.take(key));
        if (!requested) {
            group = group.join(running.take(entry.spanId()));
        }
        group.entries.add(entry);
        group.bytes += entry.weight();
        buffer.put(key, group);
    }

    public void finish() {
        ended.clear(0);
        running.clear(0);
    }

    public Optional<String> caveat() {
        return orphans == 0
                ? Optional.empty()
                : Optional.of("Listed on their own: " + Units.count(orphans, "call")
                        + " whose parent is not in the sources, or was written much earlier or later.");
    }

    private void release(Group group) {
        if (group.entries.stream().noneMatch(wanted)) {
            return;
        }
        for (List<TreeNode> tree : Trees.of(group.entries)) {
            if (tree.stream().map(TreeNode::entry).anyMatch(wanted)) {
                orphans += tree.get(0).entry().has(Field.PARENT) ? 1 : 0;
                trees.accept(tree);
            }
        }
    }

    private static final class Group {
        final List<Entry> entries = new ArrayList<>();
        long bytes;

        /** Returns the larger of two groups, with the other added to it. */
        Group join(Group other) {
            if (other.bytes > bytes) {
                return other.join(this);
            }
            entries.addAll(other.entries);
            bytes += other.bytes;
            return this;
        }
    }

    /** Holds groups up to a size, and releases the one that has been quiet the longest to stay within it. */
    private final class GroupBuffer {
        private final Map<String, Group> groups = new LinkedHashMap<>();
        private final long maxBytes;
        private long bytes;

        GroupBuffer(long maxBytes) {
            this.maxBytes = maxBytes;
        }

        Group take(String key) {
            Group group = groups.remove(key);
            bytes -= group == null ? 0 : group.bytes;
            return group == null ? new Group() : group;
        }

        void put(String key, Group group) {
            groups.put(key, group);
            bytes += group.bytes;
            clear(maxBytes);
        }

        void clear(long bytesToKeep) {
            while (bytes > bytesToKeep) {
                release(take(groups.keySet().iterator().next()));
            }
        }
    }
}
