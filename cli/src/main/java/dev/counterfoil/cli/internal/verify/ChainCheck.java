package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.chain.Tombstone;
import dev.counterfoil.internal.journal.keys.PublicKeys;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.record.ServiceIdentity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * What holds for one journal whether it is read from its directory or from a dump: signatures, erasures and outside
 * checkpoints. Statements may come in any order; places and tombstones must come in rising order.
 */
final class ChainCheck {
    private record Erased(Ranges records, Location where) {}

    private final FindingCollector report;
    private final PublicKeys keys;
    private final Hashes hashes;
    private final Queue<OutsideCheckpoints.Claim> claims;
    private final String journal;
    private final boolean inDump;
    private final boolean hadClaims;
    private final Map<Tombstone, Erased> listed = new HashMap<>();
    private final Map<Tombstone, Erased> found = new LinkedHashMap<>();

    private String node = "";
    private long nodeAt;
    private long first;
    private long last;
    private long records;
    private long erased;
    private long lastErased;
    private long firstSigned = Long.MAX_VALUE;
    private long signedThrough;
    private long lastUnsigned;
    private @Nullable Location lastUnsignedAt;
    private long retainedAfter;
    private long witnessedThrough;
    private boolean diverged;
    private boolean intact = true;

    ChainCheck(
            Link any,
            PublicKeys keys,
            OutsideCheckpoints witnesses,
            Hashes hashes,
            FindingCollector report,
            boolean inDump) {
        this.report = report;
        this.keys = keys;
        this.hashes = hashes;
        this.inDump = inDump;
        journal = any.journalId();
        claims = witnesses.about(any.journal());
        hadClaims = !claims.isEmpty();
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

    boolean isNameless() {
        return node.isEmpty();
    }

    /** Checks a statement by itself. One that is known to be altered is not reported a second time. */
    void statement(Statement statement, Location where, boolean altered) {
        long sequence = statement.line().sequence();
        name(statement.origin(), sequence);
        if (altered) {
            return;
        }
        if (statement.number("version") != Statement.VERSION) {
            add(Damage.UNREADABLE, where, "this release cannot verify format version " + statement.number("version"));
        } else if (!hashes.follows(statement.previous(), statement.line())) {
            add(Damage.REWRITTEN, where, "record " + sequence + " was altered, or written after other records");
        } else if (!statement.isSigned()) {
            lastUnsignedAt = sequence > lastUnsigned ? where : lastUnsignedAt;
            lastUnsigned = Math.max(lastUnsigned, sequence);
            believe(statement, where);
        } else {
            firstSigned = Math.min(firstSigned, sequence);
            if (keys.isEmpty() || statement.isSignedBy(keys)) {
                signedThrough = keys.isEmpty() ? 0 : Math.max(signedThrough, sequence);
                believe(statement, where);
            } else {
                add(Damage.SIGNATURE, where, "record " + sequence + " is forged, or signed with another key");
            }
        }
    }

    /** Counts a record, and compares its link with the outside checkpoints. */
    void place(Link link, Location where) {
        first = records++ == 0 ? link.sequence() : first;
        last = link.sequence();
        witness(link, where);
    }

    void witness(Link link, Location where) {
        while (!claims.isEmpty() && claims.element().link().sequence() <= link.sequence()) {
            OutsideCheckpoints.Claim claim = claims.remove();
            if (claim.link().equals(link)) {
                witnessedThrough = link.sequence();
            } else if (claim.link().sequence() == link.sequence() && !diverged) {
                diverged = true;
                add(
                        Damage.REWRITTEN,
                        where,
                        "the chain up to here is not the one in the outside checkpoint at "
                                + claim.where().source() + ":" + claim.where().line());
            }
        }
    }

    void tombstone(Tombstone tombstone, long sequence, Location where) {
        erased += sequence > lastErased ? 1 : 0;
        lastErased = Math.max(lastErased, sequence);
        if (found.size() < 100 * Verification.MAX_FINDINGS || found.containsKey(tombstone)) {
            found.computeIfAbsent(tombstone, unused -> new Erased(new Ranges(), where))
                    .records()
                    .add(sequence);
        } else {
            add(Damage.ERASURE, where, "the tombstones name more erasures than can be checked");
        }
    }

    /** Returns the last record that retention says it deleted, or 0. */
    long retainedAfter() {
        return retainedAfter;
    }

    /** Reports listed records that are not tombstones, which in a journal's own files means that they came back. */
    void requireErased() {
        listed.forEach((erasure, list) -> {
            Erased tombstones = found.get(erasure);
            list.records().stream()
                    .filter(sequence -> sequence >= first)
                    .filter(sequence ->
                            tombstones == null || !tombstones.records().contains(sequence))
                    .findFirst()
                    .ifPresent(sequence ->
                            add(Damage.ERASURE, list.where(), "record " + sequence + " is listed but is no tombstone"));
        });
    }

    /** Reports what only the end can show, given where that is. */
    Verification.Chain finish(Location end) {
        found.forEach(this::requireListed);
        if (!claims.isEmpty()) {
            long reached = claims.stream()
                    .mapToLong(claim -> claim.link().sequence())
                    .max()
                    .orElseThrow();
            add(Damage.CUT, end, "it ends at record " + last + ", but an outside checkpoint shows record " + reached);
        }
        finishSignatures();
        if (witnessedThrough > 0 && witnessedThrough < last) {
            unchecked("No outside checkpoint covers " + FindingCollector.records(witnessedThrough + 1, last)
                    + ", so a cut there would not show.");
        } else if (witnessedThrough == 0 && hadClaims && intact) {
            unchecked("The outside checkpoints are older than the oldest record, so a cut at the end would not show.");
        }
        // In a directory, damage that belongs to no record is this journal's too.
        boolean whole = inDump ? intact : !report.hasFindings();
        return new Verification.Chain(journal, node, first, last, records, erased, signedThrough, whole);
    }

    void add(Damage damage, Location where, String detail) {
        intact = false;
        report.add(damage, where, prefix() + detail);
    }

    void unchecked(String sentence) {
        report.unchecked(prefix() + sentence);
    }

    private void believe(Statement statement, Location where) {
        long sequence = statement.line().sequence();
        if (statement.is(Statement.ERASURE)) {
            Ranges list = Ranges.parse(statement.detail("records").orElse(""));
            listed.put(new Tombstone(sequence, statement.line().timestamp()), new Erased(list, where));
        } else if (statement.is(Statement.RETENTION)) {
            retainedAfter = Math.max(retainedAfter, statement.number("through"));
        } else if (statement.is(Statement.RECOVERY) && statement.isSigned() && statement.number("adopted") > 0) {
            long covered = statement.number("covered");
            unchecked("After an unclean stop, "
                    + FindingCollector.records(covered + 1, covered + statement.number("adopted"))
                    + " had no signature until " + statement.line().timestamp() + ".");
        }
    }

    private void requireListed(Tombstone erasure, Erased tombstones) {
        Erased list = listed.get(erasure);
        tombstones.records().stream()
                .filter(sequence -> list == null || !list.records().contains(sequence))
                .findFirst()
                .ifPresent(sequence -> add(
                        Damage.ERASURE,
                        tombstones.where(),
                        "no erasure record lists the tombstone of record " + sequence));
    }

    private void finishSignatures() {
        boolean signed = firstSigned != Long.MAX_VALUE;
        if (lastUnsignedAt != null && (lastUnsigned > firstSigned || (!signed && !keys.isEmpty()))) {
            add(Damage.SIGNATURE, lastUnsignedAt, "record " + lastUnsigned + " is not signed");
        } else if (keys.isEmpty()) {
            unchecked((signed ? "No public key was given" : "The journal is not signed")
                    + ", so a chain that was altered and computed anew would not show.");
        } else {
            if (lastUnsigned > 0) {
                unchecked("The journal had no key for " + FindingCollector.records(first, firstSigned - 1)
                        + ". A change made before record " + firstSigned + " was signed would not show.");
            }
            if (signedThrough < last) {
                unchecked("No signature covers " + FindingCollector.records(Math.max(first, signedThrough + 1), last)
                        + ".");
            }
        }
    }

    private String prefix() {
        return inDump ? (node.isEmpty() ? "" : "node " + node + ", ") + "journal " + journal + ": " : "";
    }
}
