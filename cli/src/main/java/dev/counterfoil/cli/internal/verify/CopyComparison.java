package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.erasure.Tombstones;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Compares a segment with a second file of it, which may have been copied while the segment was still being written. */
final class CopyComparison {
    enum Outcome {
        SAME,
        /** The same but for records that the segment has as tombstones. */
        NOT_ERASED,
        DIFFERENT
    }

    private CopyComparison() {}

    static Outcome of(Segment segment, Path copy) throws IOException {
        Hashes hashes = new Hashes();
        Outcome outcome = Outcome.SAME;
        try (LineReader ours = new LineReader(PendingErasure.open(segment));
                LineReader theirs = new LineReader(Segment.open(copy))) {
            while (theirs.next()) {
                if (!ours.next()) {
                    return Outcome.DIFFERENT;
                }
                if (!Arrays.equals(ours.bytes(), ours.from(), ours.to(), theirs.bytes(), theirs.from(), theirs.to())) {
                    if (!isTombstoneOf(Line.parse(ours), Line.parse(theirs), hashes)) {
                        return Outcome.DIFFERENT;
                    }
                    outcome = Outcome.NOT_ERASED;
                }
            }
            return outcome;
        } catch (NoSuchFileException e) {
            return Outcome.SAME; // One of the two has just been deleted.
        } catch (ZipException | EOFException e) {
            return Outcome.DIFFERENT;
        }
    }

    private static boolean isTombstoneOf(@Nullable Line tombstone, @Nullable Line record, Hashes hashes) {
        return tombstone != null
                && record != null
                && tombstone.form() == LineForm.TOMBSTONE
                && Tombstones.isErasable(record)
                && tombstone.link().equals(record.link())
                && Arrays.equals(hashes.digest(tombstone), hashes.digest(record));
    }
}
