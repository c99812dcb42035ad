package dev.counterfoil.internal.journal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Makes files that only their owner can read and that survive a power cut. No method here minds an interrupt. */
public final class PrivateFiles {
    /** Ends the name of a file that is not complete yet. */
    public static final String UNFINISHED = ".tmp";

    /** What goes into a file. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private PrivateFiles() {}

    public static Path createDirectories(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory, permissions(directory, "rwx------"));
            syncDirectory(parent(directory));
        }
        return directory;
    }

    /** Creates an empty file, which must not exist. */
    public static Path create(Path file) throws IOException {
        return Files.createFile(file, permissions(file, "rw-------"));
    }

    /** Creates a file, which must not exist, and forces it to the disk. A failure leaves no file. */
    public static void write(Path file, Content content) throws IOException {
        create(file);
        boolean complete = false;
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            content.writeTo(new KeptOpen(out));
            out.getFD().sync();
            complete = true;
        } finally {
            if (!complete) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Writes the next content of a file beside it, for {@link #move} to put in place. */
    public static Path prepare(Path file, Content content) throws IOException {
        Path unfinished = file.resolveSibling(file.getFileName() + UNFINISHED);
        Files.deleteIfExists(unfinished);
        write(unfinished, content);
        return unfinished;
    }

    /** Does the same for a file in a journal's directory, which gets the access rights of the journal's lock. */
    public static Path prepareInJournal(Path file, Content content) throws IOException {
        Path unfinished = prepare(file, content);
        FileAccess.copy(file.resolveSibling(WriterLock.FILE), unfinished);
        return unfinished;
    }

    /** Returns any text in a form that is safe as the name of a file. */
    public static String nameFor(String text) {
        return URLEncoder.encode(text, UTF_8).replace(".", "%2E").replace("*", "%2A");
    }

    /** Renames in one step, over whatever has the new name. */
    public static void move(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
        syncDirectory(parent(to));
    }

    /** Forces a directory's entries to the disk, where the platform can. */
    public static void syncDirectory(Path directory) throws IOException {
        boolean interrupted = false;
        try {
            while (isPosix(directory)) {
                interrupted |= Thread.interrupted();
                try (FileChannel channel = FileChannel.open(directory)) {
                    channel.force(true);
                    return;
                } catch (ClosedByInterruptException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Path parent(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }

    private static FileAttribute<?>[] permissions(Path path, String permissions) {
        return isPosix(path)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    static boolean isPosix(Path path) {
        return Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
    }

    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
        }

        @Override
        public void close() {}
    }
}
