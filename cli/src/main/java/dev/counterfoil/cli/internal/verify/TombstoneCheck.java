package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.chain.Tombstone;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks that one journal's tombstones and erasure statements agree. Tombstones must come in rising order. */
final class TombstoneCheck {
    private record Erased(Ranges records, Location where) {}

    private final JournalFindings findings;
    private final Map<Tombstone, Erased> listed = new HashMap<>();
    private final Map<Tombstone, Erased> found = new LinkedHashMap<>();
    private long count;
    private long last;

    TombstoneCheck(JournalFindings findings) {
        this.findings = findings;
    }

    void erasure(Statement statement, Location where) {
        Ranges records = Ranges.parse(statement.detail(Detail.RECORDS).orElse(""));
        listed.put(new Tombstone(statement.sequence(), statement.line().timestamp()), new Erased(records, where));
    }

    void tombstone(Tombstone tombstone, long sequence, Location where) {
        count += sequence > last ? 1 : 0;
        last = Math.max(last, sequence);
        if (found.size() < 100 * Verification.MAX_FINDINGS || found.containsKey(tombstone)) {
            found.computeIfAbsent(tombstone, unused -> new Erased(new Ranges(), where))
                    .records()
                    .add(sequence);
        } else {
            findings.add(FindingKind.ERASURE, where, "the tombstones name more erasures than can be checked");
        }
    }

    long count() {
        return count;
    }

    /** Reports listed records, from one on, that are not tombstones. In a journal's own files, they have come back. */
    void requireErased(long first) {
        listed.forEach((erasure, list) -> {
            Erased tombstones = found.get(erasure);
            list.records().stream()
                    .filter(sequence -> sequence >= first)
                    .filter(sequence ->
                            tombstones == null || !tombstones.records().contains(sequence))
                    .findFirst()
                    .ifPresent(sequence -> findings.add(
                            FindingKind.ERASURE,
                            list.where(),
                            "record " + sequence + " is listed but is no tombstone"));
        });
    }

    /** Reports tombstones that no erasure statement lists. */
    void requireListed() {
        found.forEach((erasure, tombstones) -> {
            Erased list = listed.get(erasure);
            tombstones.records().stream()
                    .filter(sequence -> list == null || !list.records().contains(sequence))
                    .findFirst()
                    .ifPresent(sequence -> findings.add(
                            FindingKind.ERASURE,
                            tombstones.where(),
                            "no erasure record lists the tombstone of record " + sequence));
        });
    }
}
