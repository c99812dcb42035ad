package dev.counterfoil.cli.internal.report;

import dev.counterfoil.cli.internal.query.TreeNode;
import dev.counterfoil.cli.internal.text.Units;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The requests of a page: the newest, as many as a browser handles with ease. */
public final class ReportRequests {
    private static final int MAX_RECORDS = 50_000;
    private static final int MAX_BYTES = 40 << 20;

    private final Deque<RequestBatch.Packed> batches = new ArrayDeque<>();
    private RequestBatch open = new RequestBatch();
    private long count;
    private long records;
    private long bytes;
    private long leftOut;

    public void add(List<TreeNode> tree) {
        open.add(tree);
        if (open.isFull()) {
            finish();
        }
    }

    /** Takes in what has been added since the last full batch. */
    public void finish() {
        if (open.isEmpty()) {
            return;
        }
        batches.add(open.pack());
        open = new RequestBatch();
        account(batches.getLast(), 1);
        while (batches.size() > 1 && (records > MAX_RECORDS || bytes > MAX_BYTES)) {
            leftOut += batches.getFirst().requests();
            account(batches.removeFirst(), -1);
        }
    }

    public long count() {
        return count;
    }

    public Optional<String> caveat() {
        return leftOut == 0
                ? Optional.empty()
                : Optional.of("Left out: " + Units.count(leftOut, "older request") + ". The list and the charts have"
                        + " the newest " + Units.count(count) + ". Use --until or other filters to see the rest.");
    }

    Iterable<RequestBatch.Packed> batches() {
        return batches;
    }

    private void account(RequestBatch.Packed batch, long sign) {
        count += sign * batch.requests();
        records += sign * batch.records();
        bytes += sign * batch.json().length();
    }
}
