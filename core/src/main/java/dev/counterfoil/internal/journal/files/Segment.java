package dev.counterfoil.internal.journal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * One file of a journal. It stays the same segment when it is compressed or has records erased.
 *
 * @param directory the journal
 * @param first the sequence number of its first line
 * @param opened when it was begun, to the second
 */
public record Segment(Path directory, long first, Instant opened) {
    /** The folder in which release 0.1.0 leaves a committed erasure's segments until they are moved into place. */
    public static final String STAGED_ERASURE = "erasure";

    private static final String PLAIN = ".jsonl";
    private static final String GZIP = ".gz";
    private static final Pattern NAME = Pattern.compile("([0-9]{18})-([0-9]{8}T[0-9]{6}Z)\\.jsonl(?:\\.gz)?");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private interface Access<T> {
        T to(Path file) throws IOException;
    }

    public Segment {
        opened = opened.truncatedTo(ChronoUnit.SECONDS);
    }

    /** Returns a journal's segments, oldest first. Safe while it is being written. */
    public static List<Segment> list(Path directory) throws IOException {
        // One pass over a directory can miss a file that is being renamed.
        SortedSet<String> names = names(directory);
        for (SortedSet<String> again = names(directory); !again.equals(names); again = names(directory)) {
            names = again;
        }
        return names.stream()
                .flatMap(name -> named(directory, name).stream())
                .distinct()
                .toList();
    }

    /** Returns the files that a reader of {@code *.jsonl} would take for segments, but that are none. */
    public static List<Path> strays(Path directory) throws IOException {
        return names(directory).stream()
                .filter(name -> named(directory, name).isEmpty())
                .map(directory::resolve)
                .toList();
    }

    /** Returns the same as {@link #list}, for a directory that must be a journal. */
    public static List<Segment> listExisting(Path directory) throws IOException {
        List<Segment> segments = list(directory);
        if (segments.isEmpty()) {
            throw new IOException(directory + " is not a journal: it has no segments");
        }
        return segments;
    }

    /** Returns the file name that the segment has while it is not compressed. */
    public String name() {
        return String.format(Locale.ROOT, "%018d-%s%s", first, TIME.format(opened), PLAIN);
    }

    public Path plainFile() {
        return directory.resolve(name());
    }

    public Path compressedFile() {
        return directory.resolve(name() + GZIP);
    }

    /** Returns the file that holds the segment now; for a segment that is gone, the name it began with. */
    public Path file() {
        return places().stream().filter(Files::exists).findFirst().orElseGet(this::plainFile);
    }

    public boolean isCompressed() {
        return isCompressed(file());
    }

    /** Returns the size on the disk. */
    public long size() throws IOException {
        return access(Files::size);
    }

    /**
     * Opens the segment's text, decompressed but not decrypted. The newest segment may end in part of a line, and
     * reading on after its end returns what was written since.
     *
     * @throws NoSuchFileException if retention has deleted it
     */
    public InputStream open() throws IOException {
        return access(Segment::open);
    }

    /** Opens one file of a segment, decompressed. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return isCompressed(file) ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private <T> T access(Access<T> access) throws IOException {
        for (Path file : places()) {
            try {
                return access.to(file);
            } catch (NoSuchFileException e) {
                // It has moved on to one of the next places.
            }
        }
        throw new NoSuchFileException(plainFile().toString());
    }

    /** In the order in which a segment moves, so that a search cannot miss it. */
    private List<Path> places() {
        Path erasure = directory.resolve(STAGED_ERASURE);
        return List.of(erasure.resolve(name()), erasure.resolve(name() + GZIP), plainFile(), compressedFile());
    }

    private static boolean isCompressed(Path file) {
        return file.toString().endsWith(GZIP);
    }

    /** Returns the segment that a file name stands for, if any. */
    public static Optional<Segment> named(Path directory, String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            Segment segment =
                    new Segment(directory, Long.parseLong(parts.group(1)), TIME.parse(parts.group(2), Instant::from));
            return Optional.of(segment).filter(found -> name.startsWith(found.name()));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static SortedSet<String> names(Path directory) throws IOException {
        SortedSet<String> names = new TreeSet<>();
        try {
            names.addAll(namesIn(directory.resolve(STAGED_ERASURE)));
        } catch (NoSuchFileException e) {
            // No erasure is under way.
        }
        names.addAll(namesIn(directory));
        return names;
    }

    private static List<String> namesIn(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            files.forEach(file -> names.add(String.valueOf(file.getFileName())));
        } catch (DirectoryIteratorException e) {
            throw new IOException("Cannot list " + folder, e);
        }
        names.removeIf(name -> !name.endsWith(PLAIN) && !name.endsWith(PLAIN + GZIP));
        return names;
    }
}
