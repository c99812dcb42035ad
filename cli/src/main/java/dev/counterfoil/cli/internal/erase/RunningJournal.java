package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.cli.internal.source.JournalEnd;
import dev.counterfoil.cli.internal.source.Polling;
import dev.counterfoil.internal.journal.StoppedJournal;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.WriterLock;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A journal that an application has open. Its writer is reached through files in the directory, so no port is needed. */
final class RunningJournal {
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(1);

    private interface Condition {
        boolean holds() throws IOException;
    }

    private final Path directory;
    private final @Nullable SigningKey key;

    RunningJournal(Path directory, @Nullable SigningKey key) {
        this.directory = directory;
        this.key = key;
    }

    /** Returns the place of a checkpoint that covers every record so far, so that none of them can be taken back. */
    Link signedEnd() throws IOException {
        ErasureRequest.takeError(directory);
        awaitRewriting();
        JournalEnd end = JournalEnd.require(directory);
        StoppedJournal.requireOwnKey(directory, end.statement(), key);
        if (end.statement().detail(Detail.SINCE).isEmpty()) {
            throw new IOException("The journal " + directory
                    + " is in use by release 0.1.0, which cannot erase while it runs. Stop it first");
        }
        Statement last = end.hasUncoveredRecords()
                ? end.awaitCheckpoint(directory).orElseThrow(this::noAnswer)
                : end.statement();
        StoppedJournal.requireOwnKey(directory, last, key);
        if (!new Hashes().follows(last.previous(), last.line())) {
            throw new IOException("The last checkpoint of " + directory + " is damaged. Run verify on it");
        }
        return last.line().link();
    }

    /** Has the writer record an erasure, and waits until the tombstones are on the disk. */
    void erase(ErasureRequest request) throws IOException {
        request.submit(directory, key);
        try {
            await(() -> !ErasureRequest.isWaiting(directory), ANSWER_TIMEOUT);
        } finally {
            ErasureRequest.remove(directory);
        }
        awaitRewriting();
    }

    private void awaitRewriting() throws IOException {
        await(() -> PendingErasure.in(directory).isEmpty(), ChronoUnit.FOREVER.getDuration());
    }

    private void await(Condition done, Duration timeout) throws IOException {
        Polling polling = new Polling(timeout);
        while (true) {
            boolean running = WriterLock.isTaken(directory);
            boolean isDone = done.holds();
            Optional<String> error = ErasureRequest.takeError(directory);
            if (error.isPresent()) {
                throw new IOException(error.get());
            }
            if (isDone) {
                return;
            }
            if (!running || !polling.pause()) {
                throw noAnswer();
            }
        }
    }

    private IOException noAnswer() {
        return new IOException("The application that had " + directory
                + " open has stopped, or does not answer. Run erase again, which finishes whatever was begun");
    }
}
