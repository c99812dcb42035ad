package dev.counterfoil.internal.journal;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The right to change a journal.
 *
 * <p>A process loses a POSIX lock when it closes any descriptor of the file, so a rival in the same JVM must not even
 * open the lock file. It is stopped at a second file: the JVM's own table of locks, which all class loaders share,
 * refuses an overlapping lock there whatever the operating system remembers.
 */
final class WriterLock implements Closeable {
    private static final long POLL_MILLIS = 20;

    private final FileChannel inThisJvm;
    private final FileChannel amongProcesses;

    private WriterLock(FileChannel inThisJvm, FileChannel amongProcesses) {
        this.inThisJvm = inThisJvm;
        this.amongProcesses = amongProcesses;
    }

    /** Takes the lock, waiting only for a holder in this JVM. */
    static WriterLock acquire(Path directory, Duration timeout) throws IOException {
        long start = System.nanoTime();
        FileChannel inThisJvm;
        while ((inThisJvm = tryLock(directory.resolve("jvm.lock"), true)) == null) {
            if (System.nanoTime() - start >= timeout.toNanos()) {
                throw new JournalInUseException(directory, "another application in this JVM");
            }
            pause(directory);
        }
        try {
            FileChannel amongProcesses = tryLock(directory.resolve(Segment.WRITER_LOCK), false);
            if (amongProcesses == null) {
                throw new JournalInUseException(directory, "another process");
            }
            return new WriterLock(inThisJvm, amongProcesses);
        } catch (IOException | RuntimeException e) {
            inThisJvm.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try (inThisJvm) {
            amongProcesses.close();
        }
    }

    private static @Nullable FileChannel tryLock(Path file, boolean shared) throws IOException {
        try {
            PrivateFiles.create(file);
        } catch (FileAlreadyExistsException e) {
            // Lock files are never deleted: two writers could then lock two different files.
        }
        FileChannel channel = FileChannel.open(file, READ, WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock(0, Long.MAX_VALUE, shared) != null;
            return locked ? channel : null;
        } catch (OverlappingFileLockException e) {
            return null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    private static void pause(Path directory) throws InterruptedIOException {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for the journal " + directory);
        }
    }
}
