package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.cli.internal.source.JournalDirectories;
import dev.counterfoil.cli.internal.source.JournalDirectories.Stored;
import dev.counterfoil.cli.internal.source.JournalEnd;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.verify.Verification.Ending;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.WriterLock;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Verifies journal directories. It needs no encryption key, and is safe while they are written. It holds one line, the
 * outside checkpoints and 32 bytes for each run of tombstones.
 */
public final class JournalVerifier {
    private static final int ATTEMPTS = 3;
    private static final int ATTEMPTS_WHILE_SEGMENTS_VANISH = 100;
    private static final int LINES_PER_PROGRESS = 4096;

    private final FindingCollector collector;
    private final JournalFindings findings;
    private final LineOrderCheck lineOrder;
    private final Progress progress;
    private final boolean severalDirectories;
    private long done;
    private long total;
    private Location end = new Location("", 0);
    private boolean torn;
    private boolean vanished;

    private JournalVerifier(
            Expectations expectations, OutsideCheckpoints checkpoints, boolean severalDirectories, Progress progress) {
        collector = new FindingCollector(expectations);
        findings = new JournalFindings(collector, severalDirectories);
        lineOrder = new LineOrderCheck(expectations, checkpoints, findings);
        this.severalDirectories = severalDirectories;
        this.progress = progress;
    }

    /**
     * Returns the damage in some journals, and what could not be checked. Directories of one journal are read as one.
     *
     * @throws IOException if a directory is no journal, permission is lacking, or a file of checkpoints holds none
     */
    public static Verification verify(List<Path> directories, Expectations expectations, Progress progress)
            throws IOException {
        // Read first, so that a log that is still growing cannot get ahead of the journal.
        OutsideCheckpoints checkpoints = new OutsideCheckpoints(expectations.checkpoints());
        for (Path directory : directories) {
            if (checkpoints.isEmpty() && Files.notExists(directory.resolve(WriterLock.FILE))) {
                Segment.listExisting(directory);
            }
        }
        FindingCollector all = new FindingCollector(expectations);
        List<Verification.Chain> chains = new ArrayList<>();
        for (JournalDirectories journal : JournalDirectories.group(directories)) {
            OptionalLong running = checkpointOfRunningWriter(journal.newest(), expectations.strict());
            List<Stored> segments = journal.list();
            for (int attempt = 1; ; attempt++) {
                JournalVerifier verifier =
                        new JournalVerifier(expectations, checkpoints, directories.size() > 1, progress);
                Optional<Verification.Chain> chain = verifier.run(journal, segments, running);
                // Retention or an erasure in the middle of a run looks like damage, and each changes the list.
                List<Stored> before = segments;
                segments = journal.list();
                int attempts = verifier.vanished ? ATTEMPTS_WHILE_SEGMENTS_VANISH : ATTEMPTS;
                if (!verifier.collector.hasFindings() || attempt >= attempts || segments.equals(before)) {
                    all.addAll(verifier.collector);
                    chain.ifPresent(chains::add);
                    break;
                }
            }
        }
        checkpoints.reportOthers(chains, false, all);
        return all.finish(chains);
    }

    /**
     * Returns nothing if no writer is running, and else the record that must be signed for that to be believed. Anyone
     * can hold a lock, so a strict verification has the writer prove itself with a new checkpoint, which also covers
     * every record that was there before.
     */
    private static OptionalLong checkpointOfRunningWriter(Path directory, boolean strict) throws IOException {
        if (!WriterLock.isTaken(directory)) {
            return OptionalLong.empty();
        }
        if (!strict) {
            return OptionalLong.of(0);
        }
        Optional<JournalEnd> end = JournalEnd.of(directory);
        Optional<Statement> fresh = end.isPresent() ? end.get().awaitCheckpoint(directory) : Optional.empty();
        return fresh.stream().mapToLong(Statement::sequence).findFirst();
    }

    private Optional<Verification.Chain> run(JournalDirectories journal, List<Stored> segments, OptionalLong running)
            throws IOException {
        end = new Location(journal.newest().toString(), 0);
        for (Path directory : journal.directories()) {
            for (Path stray : Segment.strays(directory)) {
                findings.add(
                        FindingKind.FOREIGN,
                        new Location(name(stray), 0),
                        "this file is not one of the journal's segments");
            }
        }
        long[] sizes = new long[segments.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = JournalDirectories.sizeOf(segments.get(i).segment());
            total += sizes[i];
        }
        for (int i = 0; i < sizes.length; i++) {
            read(segments.get(i).segment(), sizes[i], i == sizes.length - 1);
            compareCopies(segments.get(i));
            done += sizes[i];
            progress.at(done, total);
        }
        for (Path directory : journal.directories()) {
            if (PendingErasure.in(directory).isPresent() || Files.exists(directory.resolve(Segment.STAGED_ERASURE))) {
                findings.doubt(
                        new Location(directory.toString(), 0),
                        "An erasure is not finished, so the files may still hold its records.");
            }
        }
        Optional<ChainCheck> chain = lineOrder.finish();
        if (chain.isEmpty()) {
            findings.add(FindingKind.MISSING, end, "the journal has no records");
        }
        return chain.map(check -> check.finish(ending(check, running), end));
    }

    private Ending ending(ChainCheck chain, OptionalLong running) {
        Ending asStored = torn ? Ending.UNSTOPPED : chain.ending();
        boolean isRunning = running.isPresent() && chain.signedThrough() >= running.getAsLong();
        return isRunning && asStored != Ending.STOPPED ? Ending.RUNNING : asStored;
    }

    private void read(Segment segment, long size, boolean newest) throws IOException {
        String name = name(segment.file());
        boolean compressed = segment.isCompressed();
        long number = 0;
        try (LineReader lines = new LineReader(PendingErasure.open(segment))) {
            while (lines.next()) {
                number = lines.number();
                lineOrder.take(Line.parse(lines), segment, new Location(name, number));
                if (number % LINES_PER_PROGRESS == 0 && !compressed) {
                    progress.at(done + Math.min(size, lines.offset()), total);
                }
            }
            if (lines.to() > lines.from() && newest && number > 0) {
                torn = true;
                findings.unchecked("Line " + (number + 1) + " of " + name
                        + " is unfinished: it is being written, or the next start will record that a crash tore it.");
            } else if (lines.to() > lines.from() || number == 0) {
                findings.add(FindingKind.MALFORMED, new Location(name, number + 1), "the segment breaks off here");
            }
        } catch (AccessDeniedException e) {
            throw e;
        } catch (NoSuchFileException e) {
            // Deleted since the listing. The chain shows whether retention accounts for it.
            vanished = true;
            return;
        } catch (IOException e) {
            findings.add(FindingKind.UNREADABLE, new Location(name, number + 1), String.valueOf(e.getMessage()));
        }
        end = new Location(name, number);
    }

    private void compareCopies(Stored stored) throws IOException {
        Segment segment = stored.segment();
        for (Segment copy : stored.copies()) {
            Location where = new Location(name(copy.file()), 0);
            CopyComparison.Outcome outcome = CopyComparison.of(segment, copy.file());
            if (outcome == CopyComparison.Outcome.DIFFERENT) {
                findings.add(FindingKind.ALTERED, where, "this copy differs from " + name(segment.file()));
            } else if (outcome == CopyComparison.Outcome.NOT_ERASED) {
                findings.doubt(
                        where, where.source() + " still holds records that were erased. Copy the segment again.");
            }
        }
        Path shadowed = segment.compressedFile();
        if (Files.exists(shadowed)
                && !segment.isCompressed()
                && CopyComparison.of(segment, shadowed) != CopyComparison.Outcome.SAME) {
            findings.doubt(
                    new Location(name(shadowed), 0),
                    name(shadowed) + " was not read, because " + name(segment.file()) + " takes precedence.");
        }
    }

    private String name(Path file) {
        return String.valueOf(severalDirectories ? file : file.getFileName());
    }
}
