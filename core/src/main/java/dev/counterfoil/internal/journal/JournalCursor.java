package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.SetAsideFiles;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Feeds one sink from the journal. It writes nothing into the chain, so delivery never makes more to deliver. */
final class JournalCursor implements JournalStore.Cursor, Closeable {

    private final String sink;
    private final SegmentWriter tail;
    private final Path directory;
    private final Decryptor decryptor;
    private final CursorFile file;
    private final Hashes hashes = new Hashes();
    private final List<EncodedRecord> batch = new ArrayList<>();
    /** The encrypted lines of the batch, so that a record that is set aside stays encrypted. */
    private final Map<Long, byte[]> envelopes = new HashMap<>();

    private @Nullable SyncedLines lines;
    private @Nullable Link lastRead;
    private long batchEnd;
    private boolean seeking;
    private boolean closed;
    private volatile boolean stale;

    JournalCursor(String sink, SegmentWriter tail, Decryptor decryptor) throws IOException {
        this.sink = sink;
        this.tail = tail;
        this.decryptor = decryptor;
        directory = tail.written().segment().directory();
        file = new CursorFile(directory, sink, tail.written().link());
        List<Segment> segments = Segment.list(directory);
        long gone = segments.isEmpty() ? 0 : segments.get(0).first() - 1;
        if (file.position() < gone) {
            if (file.position() > 0) {
                Diagnostics.warn("Records " + (file.position() + 1) + " to " + gone + " left the journal " + directory
                        + " while the sink " + sink + " was not in use, and will not reach it."
                        + " If its destination needs them, load them from an archive of the journal");
            }
            file.moveTo(gone);
        }
        batchEnd = file.position();
    }

    @Override
    public synchronized List<EncodedRecord> read(int maxBytes) throws IOException {
        requireOpen();
        if (batch.isEmpty() && lag() > 0) {
            try {
                fill(maxBytes);
            } catch (IOException e) {
                dropReader();
                // What came before the fault is delivered first; the next read meets the fault again.
                if (batch.isEmpty()) {
                    throw e;
                }
            }
        }
        return List.copyOf(batch);
    }

    @Override
    public synchronized void acknowledge() throws IOException {
        requireOpen();
        file.moveTo(batchEnd);
        batch.clear();
        envelopes.clear();
    }

    @Override
    public synchronized void setAside(EncodedRecord record, String reason) throws IOException {
        requireOpen();
        Line line = Line.parse(record.utf8());
        if (line == null || (line.form() == LineForm.DECRYPTED && !envelopes.containsKey(line.sequence()))) {
            throw new IllegalArgumentException("Only a record that was last read can be set aside");
        }
        SetAsideFiles.keep(
                directory, sink, line.sequence(), envelopes.getOrDefault(line.sequence(), record.utf8()), reason);
    }

    @Override
    public long lag() {
        return Math.max(0, tail.written().link().sequence() - file.position());
    }

    /** Has the next read open its segment again, since the one that is open may hold records that are now erased. */
    void reopen() {
        stale = true;
    }

    long position() {
        return file.position();
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (file) {
                dropReader();
            }
        }
    }

    private void fill(int maxBytes) throws IOException {
        if (tail.synced().link().sequence() <= file.position()) {
            tail.sync();
        }
        long synced = tail.synced().link().sequence();
        if (stale) {
            stale = false;
            dropReader();
        }
        if (lines == null) {
            lines = new SyncedLines(tail, file.position() + 1);
            lastRead = null;
            seeking = true;
        }
        long bytes = 0;
        while (batch.isEmpty() || bytes < maxBytes) {
            LineReader reader = lines.next();
            if (reader == null) {
                batchEnd = Math.max(batchEnd, synced);
                break;
            }
            bytes += take(reader, lines.segment());
        }
        if (batch.isEmpty()) {
            acknowledge();
        }
    }

    /** Adds the reader's line to the batch if it belongs there, and returns how much the batch has grown. */
    private int take(LineReader reader, Segment segment) throws IOException {
        Line line = Line.parse(reader);
        Link previous = lastRead;
        lastRead = line == null ? null : line.link();
        long counted = segment.first() + reader.number() - 1;
        if (seeking && (line == null ? counted : line.sequence()) <= file.position()) {
            return 0;
        }
        boolean linked = line != null && previous != null && hashes.follows(previous, line);
        byte[] record = line == null ? null : linked ? decryptor.decrypt(line) : salvage(line, previous != null);
        if (line == null || record == null) {
            Diagnostics.warn("Line " + reader.number() + " of " + segment.file()
                    + " is damaged, and is not delivered to the sink " + sink + ". Run counterfoil verify");
            return 0;
        }
        if (line.form() == LineForm.ENCRYPTED) {
            envelopes.put(line.sequence(), line.copy());
        }
        batch.add(new EncodedRecord(record));
        // A number that was altered must not carry the position past records that are still to come.
        batchEnd = Math.max(batchEnd, linked ? line.sequence() : Math.min(line.sequence(), counted));
        seeking = seeking && batchEnd <= file.position();
        return record.length;
    }

    /** Returns a line that the chain does not vouch for, if a sink can take it: it must not block those behind it. */
    private byte @Nullable [] salvage(Line line, boolean altered) throws KeyException {
        try {
            byte[] record = decryptor.decrypt(line);
            return record != null && JsonValue.parse(record) instanceof JsonValue.Members ? record : null;
        } catch (IllegalArgumentException e) {
            return null;
        } catch (KeyException e) {
            if (altered) {
                return null;
            }
            throw e;
        }
    }

    private void dropReader() throws IOException {
        SyncedLines open = lines;
        lines = null;
        if (open != null) {
            open.close();
        }
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("The journal is closed");
        }
    }
}
