package dev.counterfoil.cli.internal.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Drops the rest of a line that has reached the limit, so that one such line does not cost the lines after it. */
final class LineLimitInputStream extends FilterInputStream {
    static final int MAX_BYTES = 16 << 20;

    private int lineBytes;
    private boolean cut;

    LineLimitInputStream(InputStream in) {
        super(in);
    }

    /** Returns whether a line was cut since this was last asked. */
    boolean takeCut() {
        boolean was = cut;
        cut = false;
        return was;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (lineBytes == MAX_BYTES) {
            return readFromLineFeed(target, offset, length);
        }
        return counted(target, offset, in.read(target, offset, Math.min(length, MAX_BYTES - lineBytes)));
    }

    private int readFromLineFeed(byte[] target, int offset, int length) throws IOException {
        for (int count = in.read(target, offset, length); count > 0; count = in.read(target, offset, length)) {
            cut |= target[offset] != '\n';
            for (int i = 0; i < count; i++) {
                if (target[offset + i] == '\n') {
                    System.arraycopy(target, offset + i, target, offset, count - i);
                    return counted(target, offset, count - i);
                }
            }
        }
        return -1;
    }

    private int counted(byte[] read, int offset, int count) {
        int unended = 0;
        while (unended < count && read[offset + count - unended - 1] != '\n') {
            unended++;
        }
        lineBytes = unended < count ? unended : lineBytes + unended;
        return count;
    }
}
