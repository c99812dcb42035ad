package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.PublicKeys;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * Verifies a journal directory. It writes nothing, takes no lock, needs no encryption key, and is safe while the journal
 * is written. It holds one line, the outside checkpoints and 32 bytes for each run of tombstones.
 */
public final class JournalVerifier {
    private static final int ATTEMPTS = 3;
    private static final int ATTEMPTS_WHILE_SEGMENTS_VANISH = 100;
    private static final int LINES_PER_PROGRESS = 4096;

    /** Hears how far verification is, in bytes on the disk. It starts over if the journal changes under it. */
    public interface Progress {
        Progress NONE = (done, total) -> {};

        void at(long done, long total);
    }

    private final FindingCollector report = new FindingCollector();
    private final LineOrderCheck walk;
    private final Progress progress;
    private long done;
    private long total;
    private Location end;
    private boolean vanished;

    private JournalVerifier(Path directory, PublicKeys keys, OutsideCheckpoints witnesses, Progress progress) {
        walk = new LineOrderCheck(keys, witnesses, report);
        this.progress = progress;
        end = new Location(directory.toString(), 0);
    }

    /**
     * Returns the damage in a journal, and what could not be checked.
     *
     * @param keys {@link PublicKeys#NONE} leaves signatures unchecked
     * @param checkpoints files with outside checkpoints, from one copied line to whole logs; may be empty
     * @throws IOException if the directory is no journal, permission is lacking, or a file of checkpoints holds none
     */
    public static Verification verify(Path directory, PublicKeys keys, List<Path> checkpoints, Progress progress)
            throws IOException {
        // Read first, so that a log that is still growing cannot get ahead of the journal.
        OutsideCheckpoints witnesses = new OutsideCheckpoints(checkpoints);
        List<Segment> segments = Segment.list(directory);
        if (segments.isEmpty() && witnesses.isEmpty() && Files.notExists(directory.resolve(Segment.WRITER_LOCK))) {
            throw new IOException(directory + " is not a journal: it has no segments");
        }
        for (int attempt = 1; ; attempt++) {
            JournalVerifier verifier = new JournalVerifier(directory, keys, witnesses, progress);
            Verification verdict = verifier.run(directory, segments);
            int attempts = verifier.vanished ? ATTEMPTS_WHILE_SEGMENTS_VANISH : ATTEMPTS;
            // Retention or an erasure in the middle of a run looks like damage, and each changes the list.
            List<Segment> before = segments;
            segments = Segment.list(directory);
            if (verdict.intact() || attempt >= attempts || segments.equals(before)) {
                return verdict;
            }
        }
    }

    private Verification run(Path directory, List<Segment> segments) throws IOException {
        for (Path stray : Segment.strays(directory)) {
            report.add(Damage.FOREIGN, new Location(name(stray), 0), "this file is not one of the journal's segments");
        }
        long[] sizes = new long[segments.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizeOf(segments.get(i));
            total += sizes[i];
        }
        for (int i = 0; i < sizes.length; i++) {
            read(segments.get(i), sizes[i], i == sizes.length - 1);
            done += sizes[i];
            progress.at(done, total);
        }
        List<Verification.Chain> chains = walk.finish(end);
        if (chains.isEmpty()) {
            report.add(Damage.MISSING, end, "the journal has no records");
        }
        return report.verdict(chains);
    }

    private void read(Segment segment, long size, boolean newest) throws IOException {
        String name = name(segment.file());
        boolean compressed = segment.isCompressed();
        long number = 0;
        try (LineReader lines = new LineReader(segment.open())) {
            while (lines.next()) {
                number = lines.number();
                walk.take(Line.parse(lines.bytes(), lines.from(), lines.to()), segment, new Location(name, number));
                if (number % LINES_PER_PROGRESS == 0 && !compressed) {
                    progress.at(done + Math.min(size, lines.offset()), total);
                }
            }
            if (lines.to() > lines.from() && newest && number > 0) {
                report.unchecked("Line " + (number + 1) + " of " + name
                        + " is unfinished: it is being written, or the next start will record that a crash tore it.");
            } else if (lines.to() > lines.from() || number == 0) {
                report.add(Damage.MALFORMED, new Location(name, number + 1), "the segment breaks off here");
            }
        } catch (AccessDeniedException e) {
            throw e;
        } catch (NoSuchFileException e) {
            // Deleted since the listing. The chain shows whether retention accounts for it.
            vanished = true;
            return;
        } catch (IOException e) {
            report.add(Damage.UNREADABLE, new Location(name, number + 1), String.valueOf(e.getMessage()));
        }
        if (Files.exists(segment.compressedFile()) && Files.exists(segment.plainFile()) && !compressed) {
            report.unchecked(name(segment.compressedFile()) + " was not read, because " + name + " takes precedence.");
        }
        end = new Location(name, number);
    }

    private static long sizeOf(Segment segment) throws IOException {
        try {
            return segment.size();
        } catch (NoSuchFileException e) {
            return 0;
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
