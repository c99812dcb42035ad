package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.cli.internal.verify.JournalFindings.records;

import dev.counterfoil.cli.internal.keys.PublicKeys;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks the signatures of one journal's statements, which may come in any order. */
final class SignatureCheck {
    private final PublicKeys keys;
    private final JournalFindings findings;
    private long firstSigned = Long.MAX_VALUE;
    private long signedThrough;
    private @Nullable Link lastUnsigned;
    private Location lastUnsignedAt = new Location("", 0);

    SignatureCheck(PublicKeys keys, JournalFindings findings) {
        this.keys = keys;
        this.findings = findings;
    }

    /** Checks a statement by itself, and returns whether what it says can be taken into account. */
    boolean accept(Statement statement, Location where) {
        long sequence = statement.sequence();
        long version = statement.number(Detail.VERSION);
        if (version != Statement.VERSION) {
            findings.add(FindingKind.UNREADABLE, where, "this release cannot verify format version " + version);
            return false;
        }
        if (!new Hashes().follows(statement.previous(), statement.line())) {
            findings.add(
                    FindingKind.REWRITTEN,
                    where,
                    "record " + sequence + " was altered, or written after other records");
            return false;
        }
        if (!statement.isSigned()) {
            if (lastUnsigned == null || sequence > lastUnsigned.sequence()) {
                lastUnsigned = statement.line().link();
                lastUnsignedAt = where;
            }
            return true;
        }
        firstSigned = Math.min(firstSigned, sequence);
        if (!keys.isEmpty() && !statement.hasSignatureThat(keys::accept)) {
            findings.add(FindingKind.SIGNATURE, where, "record " + sequence + " is forged, or signed with another key");
            return false;
        }
        signedThrough = keys.isEmpty() ? 0 : Math.max(signedThrough, sequence);
        return true;
    }

    /** Returns the last record that a checked signature covers, or 0. */
    long signedThrough() {
        return signedThrough;
    }

    /** Reports what only the end can show, given the records that were read and which statements were kept outside. */
    void finish(long first, long last, Location end, Predicate<Link> keptOutside) {
        boolean signed = firstSigned != Long.MAX_VALUE;
        if (lastUnsigned != null && (lastUnsigned.sequence() > firstSigned || (!signed && !keys.isEmpty()))) {
            findings.add(FindingKind.SIGNATURE, lastUnsignedAt, "record " + lastUnsigned.sequence() + " is not signed");
        } else if (keys.isEmpty()) {
            findings.doubt(
                    end,
                    (signed ? "No public key was given" : "The journal is not signed")
                            + ", so a chain that was altered and computed anew would not show.");
        } else {
            // Stripping every signature looks like a time before there was a key, unless the log of that time agrees.
            if (lastUnsigned != null && !keptOutside.test(lastUnsigned)) {
                findings.doubt(
                        FindingKind.UNPROVEN,
                        lastUnsignedAt,
                        "The journal had no key for " + records(first, firstSigned - 1)
                                + ". A change made before record " + firstSigned + " was signed would not show.",
                        findings.nameOf("unsigned", lastUnsigned.sequence()));
            }
            if (signedThrough < last) {
                findings.unchecked("No signature covers " + records(Math.max(first, signedThrough + 1), last) + ".");
            }
        }
    }
}
