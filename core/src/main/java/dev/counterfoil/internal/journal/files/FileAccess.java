package dev.counterfoil.internal.journal.files;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;

/**
 * Sets who may read a journal. Its lock file is the model for every segment, so that whoever writes one, be it the
 * application or an administrator who erases, leaves the same owner, group and rights.
 */
public final class FileAccess {
    private FileAccess() {}

    /** Lets the group read the directory and its segments, or keeps new segments from it. The caller holds the lock. */
    public static void setGroupReadable(Path directory, boolean readable) throws IOException {
        if (!PrivateFiles.isPosix(directory)) {
            return;
        }
        if (readable) {
            grant(directory, EnumSet.of(GROUP_READ, GROUP_EXECUTE));
            for (Path file : WriterLock.files(directory)) {
                grant(file, EnumSet.of(GROUP_READ));
            }
            for (Segment segment : Segment.list(directory)) {
                grant(segment.file(), EnumSet.of(GROUP_READ));
            }
            return;
        }
        Path lock = directory.resolve(WriterLock.FILE);
        Set<PosixFilePermission> rights = Files.getPosixFilePermissions(lock);
        try {
            if (rights.remove(GROUP_READ)) {
                Files.setPosixFilePermissions(lock, rights);
            }
        } catch (FileSystemException e) {
            // The lock is another account's, which shares the journal through the group on purpose.
        }
    }

    /** Gives a new file the group's right to read, the group and the owner of another, as far as this account may. */
    public static void copy(Path model, Path file) throws IOException {
        if (!PrivateFiles.isPosix(file)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        if (wanted.permissions().contains(GROUP_READ)) {
            grant(file, EnumSet.of(GROUP_READ));
        }
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        PosixFileAttributes present = view.readAttributes();
        try {
            if (!present.owner().equals(wanted.owner())) {
                view.setOwner(wanted.owner());
            }
            if (!present.group().equals(wanted.group())) {
                view.setGroup(wanted.group());
            }
        } catch (FileSystemException e) {
            // Only an administrator may give a file away, and only an administrator's file needs it.
        }
    }

    private static void grant(Path file, Set<PosixFilePermission> more) throws IOException {
        Set<PosixFilePermission> rights = Files.getPosixFilePermissions(file);
        if (rights.addAll(more)) {
            Files.setPosixFilePermissions(file, rights);
        }
    }
}
