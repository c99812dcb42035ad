package dev.counterfoil.internal.capture.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a body on untouched while copying it. It can do all that its source can, and copies each byte once. */
public final class CopyingInputStream extends InputStream {
    private final InputStream source;
    private final BodyCopy copy;
    private final Consumer<@Nullable IOException> onEnd;

    /** How many of the coming bytes were copied before a {@link #reset}. */
    private long repeated;

    private long sinceMark;

    /** The listener hears, perhaps more than once, of the end of the stream, its failure or its closing. */
    public CopyingInputStream(InputStream source, BodyCopy copy, Consumer<@Nullable IOException> onEnd) {
        this.source = source;
        this.copy = copy;
        this.onEnd = onEnd;
    }

    @Override
    public int read() throws IOException {
        try {
            copy.awaited = true;
            int value = source.read();
            if (value < 0) {
                reachedEnd();
            } else if (advance(1) == 1) {
                copy.add(value);
            }
            return value;
        } catch (IOException e) {
            throw reported(e);
        } finally {
            copy.awaited = false;
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            copy.awaited = true;
            int read = source.read(target, offset, length);
            if (read < 0) {
                reachedEnd();
            } else {
                int fresh = (int) advance(read);
                copy.add(target, offset + read - fresh, fresh);
            }
            return read;
        } catch (IOException e) {
            throw reported(e);
        } finally {
            copy.awaited = false;
        }
    }

    /** Reads what it skips, as long as the copy would keep it. */
    @Override
    public long skip(long count) throws IOException {
        if (copy.room() > 0) {
            return super.skip(count);
        }
        try {
            long skipped = source.skip(count);
            copy.skip(advance(skipped));
            return skipped;
        } catch (IOException e) {
            throw reported(e);
        }
    }

    /** Left to the source where possible, since it may have a better way than a buffer and a loop. */
    @Override
    public long transferTo(OutputStream target) throws IOException {
        if (repeated > 0) {
            return super.transferTo(target);
        }
        AtomicBoolean targetFailed = new AtomicBoolean();
        long sizeBefore = copy.count();
        try {
            copy.awaited = true;
            long moved = source.transferTo(
                    new CopyingOutputStream(target, copy, failure -> targetFailed.set(failure != null)));
            reachedEnd();
            return moved;
        } catch (IOException e) {
            throw targetFailed.get() ? e : reported(e);
        } finally {
            sinceMark += copy.count() - sizeBefore;
            copy.awaited = false;
        }
    }

    @Override
    public int available() throws IOException {
        return source.available();
    }

    @Override
    public boolean markSupported() {
        return source.markSupported();
    }

    @Override
    public void mark(int readLimit) {
        source.mark(readLimit);
        sinceMark = 0;
    }

    @Override
    public void reset() throws IOException {
        source.reset();
        repeated += sinceMark;
        sinceMark = 0;
    }

    @Override
    public void close() throws IOException {
        try {
            source.close();
        } finally {
            onEnd.accept(null);
        }
    }

    /** Moves on by some bytes, and returns how many of them, at their end, are new. */
    private long advance(long count) {
        long old = Math.min(count, repeated);
        repeated -= old;
        sinceMark += count;
        return count - old;
    }

    private void reachedEnd() {
        copy.finish();
        onEnd.accept(null);
    }

    private IOException reported(IOException failure) {
        onEnd.accept(failure);
        return failure;
    }
}
