package dev.counterfoil.internal.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sink's stored position. It has a fixed length and is overwritten in place, which needs no free space. It is not
 * synced each time: a position that a power cut sets back only causes records to be delivered twice.
 */
final class CursorFile implements Closeable {
    static final String FOLDER = "cursors";

    private static final Pattern CONTENT = Pattern.compile("1 ([0-9a-f]{16}) ([0-9]{18})\n");

    private final RandomAccessFile file;
    private final String journal;
    private volatile long position;

    /** Opens a sink's position in a journal with this end. A new sink begins with the oldest record. */
    CursorFile(Path directory, String sink, Link end) throws IOException {
        Path path = PrivateFiles.createDirectories(directory.resolve(FOLDER)).resolve(PrivateFiles.nameFor(sink));
        journal = end.journalId();
        OptionalLong stored = Files.exists(path) ? read(path, end) : OptionalLong.empty();
        if (stored.isEmpty()) {
            if (Files.exists(path)) {
                Diagnostics.warn(path + " is not a position in this journal, so the sink " + sink
                        + " gets every record again. If records were cut from the journal's end, verify it against an"
                        + " outside checkpoint");
            }
            PrivateFiles.move(PrivateFiles.prepare(path, out -> out.write(content(0))), path);
        }
        position = stored.orElse(0);
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** Returns the position of every sink that has ever had one, by its file name. */
    static Map<String, Long> all(Path directory, Link end) throws IOException {
        Map<String, Long> positions = new TreeMap<>();
        if (Files.isDirectory(directory.resolve(FOLDER))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory.resolve(FOLDER))) {
                for (Path file : files) {
                    positions.put(
                            String.valueOf(file.getFileName()), read(file, end).orElse(0));
                }
            }
        }
        return positions;
    }

    /** Returns the sequence number of the last record acknowledged. */
    long position() {
        return position;
    }

    void moveTo(long sequence) throws IOException {
        file.seek(0);
        file.write(content(sequence));
        position = sequence;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            file.getFD().sync();
        }
    }

    private byte[] content(long sequence) {
        return String.format(Locale.ROOT, "1 %s %018d\n", journal, sequence).getBytes(US_ASCII);
    }

    private static OptionalLong read(Path path, Link end) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            Matcher content = CONTENT.matcher(new String(in.readNBytes(64), US_ASCII));
            return content.matches()
                            && content.group(1).equals(end.journalId())
                            && Long.parseLong(content.group(2)) <= end.sequence()
                    ? OptionalLong.of(Long.parseLong(content.group(2)))
                    : OptionalLong.empty();
        }
    }
}
