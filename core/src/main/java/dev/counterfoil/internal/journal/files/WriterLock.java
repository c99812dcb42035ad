package dev.counterfoil.internal.journal.files;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The right to change a journal.
 *
 * <p>A process loses a POSIX lock when it closes any descriptor of the file, so a rival in the same JVM must not even
 * open the lock file. It is stopped at a second file: the JVM's own table of locks, which all class loaders share,
 * refuses an overlapping lock there whatever the operating system remembers.
 */
public final class WriterLock implements Closeable {
    /** The file that a writer locks. It stays when the writer has gone. */
    public static final String FILE = "writer.lock";

    private static final String JVM_FILE = "jvm.lock";
    private static final long POLL_MILLIS = 20;

    private final FileChannel inThisJvm;
    private final FileChannel amongProcesses;
    private final List<FileIdentity> locked = new ArrayList<>();

    private WriterLock(Path directory, FileChannel inThisJvm, FileChannel amongProcesses) throws IOException {
        this.inThisJvm = inThisJvm;
        this.amongProcesses = amongProcesses;
        try {
            for (Path file : files(directory)) {
                locked.add(new FileIdentity(file));
            }
        } catch (IOException e) {
            amongProcesses.close();
            throw e;
        }
    }

    /** Takes the lock, waiting so long for another holder to give it up. */
    public static WriterLock acquire(Path directory, Duration timeout) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                return tryAcquire(directory);
            } catch (JournalInUseException e) {
                if (System.nanoTime() - start >= timeout.toNanos()) {
                    throw e;
                }
            }
            pause(directory);
        }
    }

    /** Returns whether a writer has the journal open. It needs only the right to read, and says no without that. */
    public static boolean isTaken(Path directory) throws IOException {
        try (FileChannel inThisJvm = FileChannel.open(directory.resolve(JVM_FILE), READ)) {
            inThisJvm.tryLock(0, Long.MAX_VALUE, true);
            try (FileChannel amongProcesses = FileChannel.open(directory.resolve(FILE), READ)) {
                return amongProcesses.tryLock(0, Long.MAX_VALUE, true) == null;
            }
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (NoSuchFileException | AccessDeniedException e) {
            return false;
        }
    }

    public static List<Path> files(Path directory) {
        return List.of(directory.resolve(JVM_FILE), directory.resolve(FILE));
    }

    /** Returns whether it still keeps others out, which it does not once its files have been deleted or moved. */
    public boolean isEffective() {
        return amongProcesses.isOpen() && locked.stream().allMatch(FileIdentity::isInPlace);
    }

    @Override
    public void close() throws IOException {
        try (inThisJvm) {
            amongProcesses.close();
        }
    }

    private static WriterLock tryAcquire(Path directory) throws IOException {
        FileChannel inThisJvm = tryLock(directory.resolve(JVM_FILE), true);
        if (inThisJvm == null) {
            throw new JournalInUseException(directory, "another application in this JVM");
        }
        try {
            FileChannel amongProcesses = tryLock(directory.resolve(FILE), false);
            if (amongProcesses == null) {
                throw new JournalInUseException(directory, "another process");
            }
            return new WriterLock(directory, inThisJvm, amongProcesses);
        } catch (IOException | RuntimeException e) {
            inThisJvm.close();
            throw e;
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
