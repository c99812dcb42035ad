package dev.counterfoil.internal.journal.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a verdict in bounded memory. */
final class Report {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> unchecked = new LinkedHashSet<>();
    private long omittedFindings;
    private long omittedNotes;

    void add(Damage damage, Where where, String detail) {
        if (findings.size() < Verdict.MAX_FINDINGS) {
            findings.add(new Finding(damage, where.source(), where.line(), detail));
        } else {
            omittedFindings++;
        }
    }

    void unchecked(String sentence) {
        if (unchecked.size() < Verdict.MAX_FINDINGS) {
            unchecked.add(sentence);
        } else {
            omittedNotes++;
        }
    }

    boolean hasFindings() {
        return !findings.isEmpty();
    }

    Verdict verdict(List<Verdict.Chain> chains) {
        List<String> notes = new ArrayList<>(unchecked);
        if (omittedNotes > 0) {
            notes.add("There are " + omittedNotes + " more such remarks.");
        }
        return new Verdict(List.copyOf(findings), omittedFindings, List.copyOf(notes), List.copyOf(chains));
    }

    /** Words a range of sequence numbers. */
    static String records(long first, long last) {
        return first == last ? "record " + first : "records " + first + " to " + last;
    }
}
