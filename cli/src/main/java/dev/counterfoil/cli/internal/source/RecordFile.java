package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads the records of one open file, line by line. */
final class RecordFile implements Closeable {
    private final String name;
    private final boolean segment;
    private final ReadErrors problems;
    private final @Nullable OmitsLines omissions;
    private final LineLimitInputStream text;
    private final LineReader lines;
    private final Queue<Entry> ready = new ArrayDeque<>();
    private final Extractor extractor;

    /** An object that is spread over lines, as jq prints it, as far as it has been read. */
    private @Nullable Bytes block;

    private int blockIndent;
    private long firstLine;

    /** Takes a file's text in UTF-8. In a journal's segment, every line must be a record. */
    RecordFile(String name, InputStream utf8, boolean segment, List<EncryptionKey> keys, ReadErrors problems) {
        this.name = name;
        this.segment = segment;
        this.problems = problems;
        extractor = new Extractor(keys, ready::add, problem -> problems.report(name, firstLine, problem));
        omissions = utf8 instanceof OmitsLines omitting ? omitting : null;
        text = new LineLimitInputStream(utf8);
        lines = new LineReader(text);
    }

    /** Returns the next record, or null at the end. A last line with no line feed waits until the file is complete. */
    @Nullable
    Entry next(boolean complete) throws IOException {
        while (ready.isEmpty() && (complete ? lines.nextOrRest() : lines.next())) {
            take(lines.bytes(), lines.from(), lines.to());
        }
        if (ready.isEmpty() && complete) {
            endBlock();
        }
        return ready.poll();
    }

    /** Returns the number of the line that would be read next. */
    long nextLine() {
        return lineNumber() + 1;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    /** The reader of lines asks for more text only when it has no whole line left, so it is never past an omission. */
    private long lineNumber() {
        return lines.number() + (omissions == null ? 0 : omissions.omitted());
    }

    private void take(byte[] bytes, int lineStart, int lineEnd) throws KeyException {
        if (text.takeCut()) {
            problems.report(name, lineNumber(), "skipped the rest of a line that is longer than 16 MiB");
        }
        int from = lineStart;
        int to = lineEnd;
        while (from < to && isSpace(bytes[from])) {
            from++;
        }
        while (from < to && isSpace(bytes[to - 1])) {
            to--;
        }
        if (from == to || continueBlock(bytes, from, to, from - lineStart)) {
            return;
        }
        firstLine = lineNumber();
        if (!segment && to - from == 1 && bytes[from] == '{') {
            block = new Bytes(1024);
            block.append('{');
            blockIndent = from - lineStart;
        } else {
            extractor.extract(bytes, from, to, segment);
        }
    }

    /** Returns whether a line belongs to the open block, which goes on for as long as lines are indented further. */
    private boolean continueBlock(byte[] bytes, int from, int to, int indent) throws KeyException {
        Bytes open = block;
        if (open == null) {
            return false;
        }
        boolean inside = indent > blockIndent;
        boolean belongs = (inside || bytes[from] == '}') && open.length() + to - from <= LineLimitInputStream.MAX_BYTES;
        if (belongs) {
            open.append(bytes, from, to);
        }
        if (!inside || !belongs) {
            endBlock();
        }
        return belongs;
    }

    private void endBlock() throws KeyException {
        if (block != null) {
            extractor.extract(block.array(), 0, block.length(), false);
            block = null;
        }
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\t' || b == '\r';
    }
}
