package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal's lines in order, decompressed and decrypted, holding one at a time. It takes no lock, is safe while
 * the journal is written, and does not check the chain.
 */
public final class JournalReader implements Closeable {
    private final Iterator<Segment> segments;
    private final Decryptor decryptor;
    private Path file;
    private @Nullable LineReader lines;
    private byte @Nullable [] line;
    private long number;

    private JournalReader(Path directory, List<EncryptionKey> keys) throws IOException {
        segments = Segment.list(directory).iterator();
        decryptor = new Decryptor(keys);
        file = directory;
    }

    /** Opens the segments that a directory has now. */
    public static JournalReader open(Path directory, List<EncryptionKey> keys) throws IOException {
        return new JournalReader(directory, keys);
    }

    /**
     * Moves to the next line. An unfinished line at the journal's very end is left out.
     *
     * @throws KeyException if the line's key is not among those given
     * @throws IOException if the rest of a segment is unreadable; the next call goes on with the next segment
     */
    public boolean next() throws IOException {
        while (lines != null || openNext()) {
            LineReader reader = lines;
            if (reader != null && advance(reader)) {
                number = reader.number();
                line = decryptor.decrypt(reader.bytes(), reader.from(), reader.to());
                return true;
            }
            close();
        }
        return false;
    }

    /** Returns the line in an array of its own, without a line feed, or null if it is encrypted and damaged. */
    public byte @Nullable [] line() {
        return line;
    }

    public Path file() {
        return file;
    }

    /** Returns the line's number in its file, from 1. */
    public long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        LineReader open = lines;
        lines = null;
        if (open != null) {
            open.close();
        }
    }

    private boolean advance(LineReader reader) throws IOException {
        try {
            return segments.hasNext() ? reader.nextOrRest() : reader.next();
        } catch (IOException e) {
            close();
            throw unreadable(e);
        }
    }

    private boolean openNext() throws IOException {
        while (segments.hasNext()) {
            Segment segment = segments.next();
            file = segment.file();
            number = 0;
            try {
                lines = new LineReader(segment.open());
                return true;
            } catch (NoSuchFileException e) {
                // Retention has deleted it since the directory was listed.
            } catch (IOException e) {
                throw unreadable(e);
            }
        }
        return false;
    }

    private IOException unreadable(IOException cause) {
        return new IOException("Cannot read " + file + " beyond line " + number + ": " + cause.getMessage(), cause);
    }
}
