package dev.counterfoil.adapters.internal.servlet;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.CharBuffer;

/** Passes a response's text on to the container's writer, and copies it. */
final class TappedWriter extends PrintWriter {
    private final PrintWriter target;
    private final ServletExchange followed;

    private final TextCopy copy;

    TappedWriter(PrintWriter target, ServletExchange followed, TextCopy copy) {
        super(new Tee(target, copy));
        this.copy = copy;
        this.target = target;
        this.followed = followed;
    }

    boolean wraps(PrintWriter other) {
        return target == other;
    }

    /** Left to the container, which may end a line in its own way. Every other {@code println} ends with this one. */
    @Override
    public void println() {
        copy.add(followed.container.lineSeparator());
        target.println();
    }

    /** A writer swallows failures, and asking for them flushes. So one is seen only if the application asks. */
    @Override
    public boolean checkError() {
        boolean failed = target.checkError();
        if (failed) {
            followed.onWriteFailure();
        }
        return failed;
    }

    /** Leaves it to the container's writer to ignore what comes afterwards, or to accept it after a reset. */
    @Override
    public void close() {
        target.close();
    }

    private static final class Tee extends Writer {
        private final PrintWriter target;
        private final TextCopy copy;

        Tee(PrintWriter target, TextCopy copy) {
            this.target = target;
            this.copy = copy;
        }

        @Override
        public void write(char[] source, int offset, int length) {
            copy.add(CharBuffer.wrap(source, offset, length));
            target.write(source, offset, length);
        }

        @Override
        public void write(String text, int offset, int length) {
            copy.add(CharBuffer.wrap(text, offset, offset + length));
            target.write(text, offset, length);
        }

        @Override
        public void flush() {
            target.flush();
        }

        @Override
        public void close() {
            target.close();
        }
    }
}
