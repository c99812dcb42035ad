package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.cli.internal.verify.Verification.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a verification's findings and remarks in bounded memory. */
final class FindingCollector {
    private final Expectations expectations;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Finding> accepted = new LinkedHashMap<>();
    private final Set<String> unchecked = new LinkedHashSet<>();
    private Result result = Result.INTACT;
    private long omittedFindings;
    private long omittedNotes;

    FindingCollector(Expectations expectations) {
        this.expectations = expectations;
    }

    /** Adds a finding, and returns whether it counts, which it does not if the operator has accepted it. */
    boolean add(Finding finding) {
        if (expectations.accepted().contains(finding.name())) {
            accepted.putIfAbsent(finding.name(), finding);
            return false;
        }
        result = result.with(finding.kind());
        if (findings.size() == Verification.MAX_FINDINGS) {
            omittedFindings++;
        } else if (finding.name().isEmpty() || names.add(finding.name())) {
            findings.add(finding);
        }
        return true;
    }

    /** Adds what cannot be vouched for: as a finding if verification is strict, and else as a remark. */
    boolean doubt(Finding finding) {
        if (expectations.strict() || expectations.accepted().contains(finding.name())) {
            return add(finding);
        }
        unchecked(finding.detail());
        return false;
    }

    void unchecked(String sentence) {
        if (unchecked.size() < Verification.MAX_FINDINGS) {
            unchecked.add(sentence);
        } else {
            omittedNotes++;
        }
    }

    void addAll(FindingCollector other) {
        other.findings.forEach(this::add);
        other.unchecked.forEach(this::unchecked);
        accepted.putAll(other.accepted);
        result = other.result == Result.DAMAGED ? Result.DAMAGED : result;
        omittedFindings += other.omittedFindings;
        omittedNotes += other.omittedNotes;
    }

    boolean isDamaged() {
        return result == Result.DAMAGED;
    }

    boolean hasFindings() {
        return result != Result.INTACT;
    }

    /** Adds the nodes that were expected in vain, and returns the whole. */
    Verification finish(List<Verification.Chain> chains) {
        for (String node : expectations.nodes()) {
            if (chains.stream()
                    .noneMatch(
                            chain -> chain.node().equals(node) || chain.node().endsWith("/" + node))) {
                add(new Finding(FindingKind.ABSENT, new Location("--expect-node", 0), "no journal is from " + node));
            }
        }
        List<String> notes = new ArrayList<>(unchecked);
        if (omittedNotes > 0) {
            notes.add("There are " + omittedNotes + " more such remarks.");
        }
        return new Verification(
                result,
                List.copyOf(findings),
                omittedFindings,
                List.copyOf(accepted.values()),
                List.copyOf(notes),
                List.copyOf(chains));
    }
}
