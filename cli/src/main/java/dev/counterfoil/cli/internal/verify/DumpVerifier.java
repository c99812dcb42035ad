package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.cli.internal.export.ExportFormat;
import dev.counterfoil.cli.internal.verify.RecordSorter.Entry;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.chain.Tombstone;
import dev.counterfoil.internal.journal.erasure.Tombstones;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.ServiceIdentity;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Verifies records that journals have shipped, such as a Kafka topic's dump: from many nodes, in any order, with
 * duplicates. The records must be byte for byte as shipped. Feed it with {@link #read}, then {@link
 * #finish()}.
 *
 * <p>It needs about 30 MiB of heap, 2 KiB more for each journal, and 113 bytes of temporary file for each record.
 */
public final class DumpVerifier implements Closeable {
    private static final int ENTRIES_PER_RUN = 50_000;
    private static final int MAX_JOURNALS = 20_000;

    private final Expectations expectations;
    private final OutsideCheckpoints checkpoints;
    private final RecordSorter entries;
    private final FindingCollector findings;
    private final Hashes hashes = new Hashes();
    private final Map<Long, Node> nodes = new LinkedHashMap<>();
    private final Index<String> sources = new Index<>();
    private final Index<Tombstone> tombstones = new Index<>();
    private long unsealed;
    private Location firstUnsealed = new Location("", 0);
    private boolean hasStatement;
    private boolean hasExportLine;

    public DumpVerifier(Expectations expectations) throws IOException {
        this(expectations, ENTRIES_PER_RUN);
    }

    DumpVerifier(Expectations expectations, int entriesPerRun) throws IOException {
        this.expectations = expectations;
        checkpoints = new OutsideCheckpoints(expectations.checkpoints());
        findings = new FindingCollector(expectations);
        entries = new RecordSorter(entriesPerRun);
    }

    /** Reads a stream in UTF-8 with one record a line to its end, and closes it. */
    public void read(String source, InputStream in) throws IOException {
        try (LineReader lines = new LineReader(in)) {
            while (lines.nextOrRest()) {
                add(source, lines.number(), lines.bytes(), lines.from(), lines.to());
            }
        }
    }

    /** Takes the line {@code bytes[from..to)}. A key or other prefix before the record is ignored. */
    private void add(String source, long number, byte[] bytes, int from, int to) throws IOException {
        int end = to;
        while (end > from && bytes[end - 1] >= 0 && bytes[end - 1] <= ' ') {
            end--;
        }
        int start = Line.find(bytes, from, end);
        Line line = start < 0 ? null : Line.parse(bytes, start, end);
        Location where = new Location(source, number);
        if (line == null) {
            if (ExportFormat.isOwnLine(bytes, from, end)) {
                if (!hasExportLine) {
                    findings.add(new Finding(
                            FindingKind.ALTERED,
                            where,
                            "this is part of an export whose first line was changed, or that was packed or converted"));
                }
                hasExportLine = true;
            }
            if (end > from && unsealed++ == 0) {
                firstUnsealed = where;
            }
            return;
        }
        Node node = node(line);
        Statement statement = Statement.read(line);
        Tombstone tombstone = line.form() == LineForm.TOMBSTONE ? Tombstone.read(line) : null;
        Timeline.Point point = null;
        if (statement != null && node.check.statement(statement, where)) {
            hasStatement = true;
            point = Timeline.Point.of(statement);
            if (statement.detail(Detail.DISKLESS).isPresent()) {
                node.lastDisklessStatement = Math.max(node.lastDisklessStatement, statement.sequence());
            }
        } else if (statement == null && tombstone == null && !Tombstones.isErasable(line)) {
            node.findings.add(
                    FindingKind.ALTERED, where, "record " + line.sequence() + " is not as the journal writes it");
        }
        int erasure = tombstone == null ? Entry.NO_TOMBSTONE : tombstones.of(tombstone);
        entries.add(new Entry(line.link(), hashes.digest(line), sources.of(source), number, erasure, point));
    }

    /**
     * Returns the verdict on all that was added, with a chain for each journal.
     *
     * @throws IOException if there was no record from a journal
     */
    public Verification finish() throws IOException {
        if (nodes.isEmpty() && !hasExportLine) {
            throw new IOException("There is nothing to verify: no record has event.sequence and event.hash as a"
                    + " journal writes them, byte for byte");
        }
        entries.drain(entry -> nodes.computeIfPresent(entry.link.journal(), (id, node) -> node.take(entry)));
        if (unsealed > 0) {
            findings.doubt(new Finding(
                    FindingKind.UNPROVEN,
                    firstUnsealed,
                    "Lines without a journal's record were passed over: " + unsealed
                            + ". An application's log is no dump: verify its journal, with the log as a checkpoint."));
        }
        if (!hasStatement && !expectations.keys().isEmpty() && !findings.hasFindings()) {
            findings.add(new Finding(FindingKind.SIGNATURE, new Location(sources.get(0), 0), "no record is signed"));
        }
        List<Verification.Chain> chains = nodes.values().stream()
                .map(node -> node.check.finish(node.check.ending(), node.end))
                .toList();
        checkpoints.reportOthers(chains, true, findings);
        return findings.finish(chains);
    }

    @Override
    public void close() throws IOException {
        entries.close();
    }

    private Node node(Line line) throws IOException {
        Node node = nodes.get(line.link().journal());
        if (node == null) {
            if (nodes.size() == MAX_JOURNALS) {
                throw new IOException("A dump may hold the records of at most " + MAX_JOURNALS + " journals");
            }
            node = new Node(
                    new ChainCheck(line.link(), expectations, checkpoints, new JournalFindings(findings, true)));
            nodes.put(line.link().journal(), node);
        }
        if (node.findings.node().isEmpty() && line.form() != LineForm.TOMBSTONE && line.form() != LineForm.ENCRYPTED) {
            node.findings.name(origin(line), line.sequence());
        }
        return node;
    }

    private static ServiceIdentity origin(Line line) {
        try {
            EncodedRecord record = new EncodedRecord(line.copy());
            return new ServiceIdentity(
                    record.field("service.name").orElse(""),
                    record.field("service.node.name").orElse(""));
        } catch (IllegalArgumentException e) {
            return new ServiceIdentity("", "");
        }
    }

    /** Follows one journal's entries in rising order. */
    private final class Node {
        private final ChainCheck check;
        private final JournalFindings findings;

        /**
         * For a chain with no journal behind it, or else zero. Its writer sends a statement only when all before it are
         * acknowledged, so a crash can leave holes after the last one, and nowhere else.
         */
        private long lastDisklessStatement;

        private Location end = new Location("", 0);
        /** The first copy of the latest record. */
        private @Nullable Entry latest;
        /** The links that the latest record may have, and those of the one before: as claimed and as computed. */
        private List<Link> links = new ArrayList<>();

        private List<Link> linksBefore = List.of();

        Node(ChainCheck check) {
            this.check = check;
            findings = check.findings;
        }

        Node take(Entry entry) {
            long sequence = entry.link.sequence();
            end = new Location(sources.get(entry.source), entry.line);
            if (latest == null || latest.link.sequence() != sequence) {
                advance(entry);
            } else if (linksBefore.isEmpty()
                    && !(latest.link.equals(entry.link) && Arrays.equals(latest.digest, entry.digest))) {
                findings.add(FindingKind.ALTERED, end, "two copies of record " + sequence + " differ");
            }
            if (!linksBefore.isEmpty()
                    && linksBefore.stream()
                            .noneMatch(link -> hashes.next(link, entry.digest).equals(entry.link))) {
                findings.add(FindingKind.ALTERED, end, "record " + sequence + " does not match its hash");
                remember(hashes.next(linksBefore.get(0), entry.digest));
            }
            remember(entry.link);
            if (entry.tombstone != Entry.NO_TOMBSTONE) {
                check.tombstones.tombstone(tombstones.get(entry.tombstone), sequence, end);
            }
            if (entry.point != null) {
                check.timeline.add(entry.point, sequence, end);
            }
            return this;
        }

        private void advance(Entry entry) {
            long sequence = entry.link.sequence();
            long expected = latest == null ? 1 : latest.link.sequence() + 1;
            if (latest == null && sequence > 1) {
                findings.doubt(
                        FindingKind.UNPROVEN,
                        end,
                        "The dump begins at record " + sequence
                                + ". It cannot show what became of earlier records, or a change to that one.",
                        findings.nameOf("start", sequence));
            } else if (sequence > expected && (lastDisklessStatement == 0 || expected <= lastDisklessStatement)) {
                findings.add(
                        FindingKind.MISSING, end, "the dump lacks " + JournalFindings.records(expected, sequence - 1));
            }
            Link origin = new Link(entry.link.journal(), 0, new byte[Hashes.BYTES]);
            linksBefore = sequence == 1 ? List.of(origin) : sequence == expected ? links : List.of();
            links = new ArrayList<>();
            latest = entry;
            check.place(entry.link, end);
        }

        /** Only damage makes a second link, and a few are enough to keep it from being blamed on the next record. */
        private void remember(Link link) {
            if (links.size() < 4 && !links.contains(link)) {
                links.add(link);
            }
        }
    }

    /** Numbers the few distinct values that entries refer to. */
    private static final class Index<T> {
        private final Map<T, Integer> numbers = new HashMap<>();
        private final List<T> values = new ArrayList<>();

        int of(T value) {
            return numbers.computeIfAbsent(value, unused -> {
                values.add(value);
                return values.size() - 1;
            });
        }

        T get(int number) {
            return values.get(number);
        }
    }
}
