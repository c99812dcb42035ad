package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.cli.internal.verify.JournalFindings.records;

import dev.counterfoil.cli.internal.verify.OutsideCheckpoints.Claim;
import dev.counterfoil.internal.journal.chain.Link;
import java.util.List;

/** Compares one journal's links, which must come in rising order, with its outside checkpoints. */
final class CheckpointComparison {
    private final List<Claim> claims;
    private final boolean anyGiven;
    private final JournalFindings findings;
    private int next;
    private long confirmedThrough;
    private boolean diverged;

    CheckpointComparison(OutsideCheckpoints outside, long journal, JournalFindings findings) {
        claims = outside.about(journal);
        anyGiven = !outside.isEmpty();
        this.findings = findings;
    }

    void compare(Link link, Location where) {
        for (; next < claims.size() && claims.get(next).link().sequence() <= link.sequence(); next++) {
            Claim claim = claims.get(next);
            if (claim.link().equals(link)) {
                confirmedThrough = link.sequence();
            } else if (claim.link().sequence() == link.sequence()) {
                diverge(where, "the chain up to here is not the one in the outside checkpoint at " + claim.where());
            } else if (next > 0 && contradict(claims.get(next - 1), claim)) {
                // The record itself is gone, perhaps by retention, but the log still shows that it was written twice.
                diverge(
                        claim.where(),
                        "the journal was set back: this checkpoint contradicts the one at "
                                + claims.get(next - 1).where());
            }
        }
    }

    /** Returns whether the statement with a link was itself copied outside, and not only named by the next one. */
    boolean holdsStatement(Link link) {
        return claims.stream().anyMatch(claim -> claim.statement() == link.sequence())
                && confirmedThrough >= link.sequence()
                && !diverged;
    }

    void finish(long last, Location end) {
        if (next < claims.size()) {
            long reached = claims.get(claims.size() - 1).link().sequence();
            findings.add(
                    FindingKind.CUT,
                    end,
                    "it ends at record " + last + ", but an outside checkpoint shows record " + reached,
                    findings.nameOf("end", last));
        } else if (confirmedThrough > 0 && confirmedThrough < last) {
            findings.unchecked("No outside checkpoint covers " + records(confirmedThrough + 1, last)
                    + ", so a cut there would not show.");
        } else if (confirmedThrough == 0 && anyGiven && !diverged) {
            findings.doubt(
                    end,
                    (claims.isEmpty()
                                    ? "No outside checkpoint is from this journal"
                                    : "The outside checkpoints are older than the oldest record")
                            + ", so a cut at the end would not show.");
        }
    }

    private static boolean contradict(Claim one, Claim other) {
        return one.link().sequence() == other.link().sequence() && !one.link().equals(other.link());
    }

    private void diverge(Location where, String detail) {
        if (!diverged) {
            diverged = true;
            findings.add(FindingKind.REWRITTEN, where, detail);
        }
    }
}
