package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.cli.internal.verify.Verification.Result;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.ServiceIdentity;

/** Adds the findings about one journal to a verification, and keeps that journal's own result. */
final class JournalFindings {
    private final FindingCollector all;
    private final boolean amongOthers;
    private String journal = "";
    private String node = "";
    private long nodeAt;
    private Result result = Result.INTACT;

    /** Takes whether other journals are verified too, so that each finding must say whose it is. */
    JournalFindings(FindingCollector all, boolean amongOthers) {
        this.all = all;
        this.amongOthers = amongOthers;
    }

    /** Words a range of sequence numbers. */
    static String records(long first, long last) {
        return first == last ? "record " + first : "records " + first + " to " + last;
    }

    void identify(Link any) {
        journal = any.journalId();
    }

    /** Takes the name of the node from the latest record that has one. */
    void name(ServiceIdentity origin, long sequence) {
        if (sequence > nodeAt && !origin.node().isEmpty()) {
            // Escaped, because the name comes from the file under suspicion and goes to a terminal.
            Bytes quoted = new Bytes(64);
            new JsonWriter(quoted).string(origin.service() + "/" + origin.node());
            node = quoted.toString().substring(1, quoted.toString().length() - 1);
            nodeAt = sequence;
        }
    }

    String journal() {
        return journal;
    }

    String node() {
        return node;
    }

    Result result() {
        return result;
    }

    /** Returns the name by which a finding of a sort, such as {@code crash}, at a record can be accepted. */
    String nameOf(String sort, long sequence) {
        return sort + ":" + journal + ":" + sequence;
    }

    void add(FindingKind kind, Location where, String detail) {
        add(kind, where, detail, "");
    }

    void add(FindingKind kind, Location where, String detail, String name) {
        if (all.add(finding(kind, where, detail, name))) {
            result = result.with(kind);
        }
    }

    /** Adds a sentence on what cannot be vouched for, which fails only a strict verification. */
    void doubt(Location where, String sentence) {
        doubt(FindingKind.UNPROVEN, where, sentence, "");
    }

    void doubt(FindingKind kind, Location where, String sentence, String name) {
        if (all.doubt(finding(kind, where, sentence, name))) {
            result = result.with(kind);
        }
    }

    /** Adds a sentence on what no verification of an honest journal could check. */
    void unchecked(String sentence) {
        all.unchecked(prefix() + sentence);
    }

    private Finding finding(FindingKind kind, Location where, String detail, String name) {
        return new Finding(kind, where.source(), where.line(), prefix() + detail, journal, name);
    }

    private String prefix() {
        return amongOthers && !journal.isEmpty()
                ? (node.isEmpty() ? "" : "node " + node + ", ") + "journal " + journal + ": "
                : "";
    }
}
