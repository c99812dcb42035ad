package dev.counterfoil.cli.internal.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a verdict in bounded memory. */
final class FindingCollector {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> unchecked = new LinkedHashSet<>();
    private long omittedFindings;
    private long omittedNotes;

    void add(Damage damage, Location where, String detail) {
        if (findings.size() < Verification.MAX_FINDINGS) {
            findings.add(new Finding(damage, where.source(), where.line(), detail));
        } else {
            omittedFindings++;
        }
    }

    void unchecked(String sentence) {
        if (unchecked.size() < Verification.MAX_FINDINGS) {
            unchecked.add(sentence);
        } else {
            omittedNotes++;
        }
    }

    boolean hasFindings() {
        return !findings.isEmpty();
    }

    Verification verdict(List<Verification.Chain> chains) {
        List<String> notes = new ArrayList<>(unchecked);
        if (omittedNotes > 0) {
            notes.add("There are " + omittedNotes + " more such remarks.");
        }
        return new Verification(List.copyOf(findings), omittedFindings, List.copyOf(notes), List.copyOf(chains));
    }

    /** Words a range of sequence numbers. */
    static String records(long first, long last) {
        return first == last ? "record " + first : "records " + first + " to " + last;
    }
}
