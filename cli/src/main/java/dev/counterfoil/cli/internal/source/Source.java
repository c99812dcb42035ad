package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the records of a {@link FileSequence}. A file that breaks off is reported, and the next one is still read. */
final class Source implements Closeable {
    /** Turns a file's bytes into the UTF-8 that is searched for records. */
    interface Text {
        InputStream of(InputStream raw) throws IOException;
    }

    private final FileSequence files;
    private final Text text;
    private final List<EncryptionKey> keys;
    private final ReadErrors problems;
    private @Nullable InputStream stream;
    private @Nullable RecordFile file;
    private boolean complete;

    Source(FileSequence files, Text text, List<EncryptionKey> keys, ReadErrors problems) {
        this.files = files;
        this.text = text;
        this.keys = keys;
        this.problems = problems;
    }

    /** Returns the next record, or null if there is none now. */
    @Nullable
    Entry next() throws IOException {
        while (true) {
            if (stream == null) {
                stream = files.openNext();
                complete = false;
            }
            if (stream == null) {
                return null;
            }
            Entry entry = read(stream);
            if (entry != null) {
                return entry;
            } else if (complete) {
                close();
            } else if (files.mayGrow()) {
                return null;
            } else {
                // One more pass takes what was written just before the file was left.
                complete = true;
            }
        }
    }

    @Override
    public void close() throws IOException {
        Closeable open = file != null ? file : stream;
        file = null;
        stream = null;
        if (open != null) {
            open.close();
        }
    }

    private @Nullable Entry read(InputStream in) throws KeyException {
        try {
            if (file == null) {
                file = new RecordFile(files.name(), text.of(in), files instanceof Segments, keys, problems);
            }
            return file.next(complete);
        } catch (KeyException e) {
            throw new KeyException(files.name() + ": " + e.getMessage() + ". Name its file with --encryption-key.");
        } catch (IOException e) {
            String cause = e instanceof EOFException ? "it is cut short" : e.getMessage();
            problems.report(files.name(), file == null ? 1 : file.nextLine(), "skipped the rest of the file: " + cause);
            complete = true;
            return null;
        }
    }
}
