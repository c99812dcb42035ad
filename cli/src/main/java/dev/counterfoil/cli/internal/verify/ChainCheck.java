package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.cli.internal.verify.JournalFindings.records;

import dev.counterfoil.cli.internal.verify.Verification.Ending;
import dev.counterfoil.internal.journal.chain.DamagedLine;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import java.util.List;
import java.util.Optional;

/**
 * What holds for one journal whether it is read from its directory or from a dump: signatures, erasures, outside
 * checkpoints, and what its writers have said about it. Statements may come in any order; places must rise.
 */
final class ChainCheck {
    final JournalFindings findings;
    final TombstoneCheck tombstones;
    final CheckpointComparison outside;
    final Timeline timeline;

    private final SignatureCheck signatures;
    private long first;
    private long last;
    private long records;

    ChainCheck(Link any, Expectations expectations, OutsideCheckpoints checkpoints, JournalFindings findings) {
        this.findings = findings;
        findings.identify(any);
        signatures = new SignatureCheck(expectations.keys(), findings);
        tombstones = new TombstoneCheck(findings);
        outside = new CheckpointComparison(checkpoints, any.journal(), findings);
        timeline = new Timeline(expectations, findings);
    }

    /** Checks a statement by itself, and returns whether it can be believed. */
    boolean statement(Statement statement, Location where) {
        findings.name(statement.origin(), statement.sequence());
        if (!signatures.accept(statement, where)) {
            return false;
        }
        if (statement.is(Statement.ERASURE)) {
            tombstones.erasure(statement, where);
        } else if (statement.is(Statement.RECOVERY)) {
            reportRecovery(statement, where);
        } else if (statement.is(Statement.DAMAGE)) {
            DamagedLine damage = DamagedLine.namedBy(statement);
            findings.add(
                    FindingKind.RECORDED,
                    where,
                    "at " + statement.line().timestamp() + " a writer found line " + damage.line() + " of "
                            + damage.segment() + " damaged, and went on from what it found",
                    findings.nameOf("damage", statement.sequence()));
        } else if (statement.is(Statement.LOSS)) {
            boolean restored = statement.detail(Detail.RESTORED).equals(Optional.of("true"));
            findings.doubt(
                    FindingKind.LOSS,
                    where,
                    "At " + statement.line().timestamp() + " the writer found its files deleted, moved or cut, and "
                            + (restored ? "kept" : "could not keep") + " its open segment whole.",
                    findings.nameOf("loss", statement.sequence()));
        }
        return true;
    }

    /** Counts a record, and compares its link with the outside checkpoints. */
    void place(Link link, Location where) {
        first = records++ == 0 ? link.sequence() : first;
        last = link.sequence();
        outside.compare(link, where);
    }

    long first() {
        return first;
    }

    long signedThrough() {
        return signatures.signedThrough();
    }

    /** Returns how the journal ends, if no writer is running. */
    Ending ending() {
        return timeline.ending(last);
    }

    /** Reports what only the end can show, given how and where the journal ends. */
    Verification.Chain finish(Ending ending, Location end) {
        tombstones.requireListed();
        outside.finish(last, end);
        signatures.finish(first, last, end, outside::holdsStatement);
        if (ending == Ending.UNSTOPPED) {
            findings.doubt(
                    FindingKind.CRASH,
                    end,
                    "It ends without its stop record: the writer crashed, or was still running when this was copied. Nothing vouches for what followed record "
                            + timeline.lastStatement() + ".",
                    findings.nameOf("crash", timeline.lastStatement()));
        } else if (ending == Ending.CLOSED) {
            findings.doubt(
                    FindingKind.UNPROVEN,
                    end,
                    "It ends with a closed segment, so the journal went on elsewhere.",
                    findings.nameOf("end", last));
        }
        List<Verification.Silence> silences = timeline.finish(ending, end);
        return new Verification.Chain(
                findings.journal(),
                findings.node(),
                first,
                last,
                records,
                tombstones.count(),
                signatures.signedThrough(),
                ending,
                timeline.lastTime(),
                silences,
                findings.result());
    }

    /** Even a crash that left no record unsigned is in doubt, since a forger would have cut those records off. */
    private void reportRecovery(Statement recovery, Location where) {
        long covered = recovery.number(Detail.COVERED);
        long adopted = recovery.number(Detail.ADOPTED);
        String time = recovery.line().timestamp();
        findings.doubt(
                FindingKind.CRASH,
                where,
                adopted > 0
                        ? "After an unclean stop, " + records(covered + 1, covered + adopted)
                                + " had no signature until " + time + "."
                        : "After an unclean stop, records that followed " + covered + " could have been cut until "
                                + time + ".",
                findings.nameOf("crash", covered));
    }
}
