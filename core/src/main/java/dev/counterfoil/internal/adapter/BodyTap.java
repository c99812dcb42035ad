package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.capture.http.BodyCopy;
import dev.counterfoil.internal.capture.http.CopyingInputStream;
import dev.counterfoil.internal.capture.http.CopyingOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;

/** Receives the bytes of a body as they pass. It keeps the first of them and counts all, and never reads by itself. */
public final class BodyTap {
    final BodyCopy copy;

    BodyTap(BodyCopy copy) {
        this.copy = copy;
    }

    /** Returns a tap that belongs to no record. */
    static BodyTap idle() {
        return new BodyTap(new BodyCopy(() -> false, 0, -1));
    }

    /** Returns a stream that can do all that the source can, and passes each byte to this tap once. */
    public InputStream wrap(InputStream source) {
        return new CopyingInputStream(source, copy, failure -> {});
    }

    /** Returns a stream that passes each byte to this tap, and everything to the target. */
    public OutputStream wrap(OutputStream target) {
        return new CopyingOutputStream(target, copy, failure -> {});
    }

    public void add(int oneByte) {
        copy.add(oneByte);
    }

    public void add(byte[] source, int offset, int length) {
        copy.add(source, offset, length);
    }

    /** Adds what remains in a buffer, leaving its position alone. */
    public void add(ByteBuffer source) {
        copy.add(source);
    }

    /** Adds bytes that are costly to get at. The function is asked for as many of the first ones as will be kept. */
    public void add(int length, IntFunction<byte[]> firstBytes) {
        byte[] kept = firstBytes.apply(Math.min(length, copy.room()));
        copy.add(kept, 0, kept.length);
        copy.skip((long) length - kept.length);
    }

    /** Returns how many more bytes would be kept. */
    public int room() {
        return copy.room();
    }

    /** Returns how many bytes have passed. */
    public long count() {
        return copy.count();
    }

    /** Notes the length that was declared for the body, or -1. */
    public void expect(long contentLength) {
        copy.expect(contentLength);
    }

    /** Counts bytes that passed unseen. */
    public void skip(long length) {
        copy.skip(length);
    }

    /** Notes that there is a body which passes out of sight, such as a server's own error page. */
    public void bypass() {
        copy.bypass();
    }

    /** Notes that there is a body, although the headers did not say so. */
    public void announce() {
        copy.announce();
    }

    /** Starts again, because the same body is about to pass once more from its first byte. */
    public void rewind() {
        copy.rewind();
    }

    /** Takes a body that the server has parsed out of sight, written again from its parts: all of it, or its start. */
    public void rebuild(byte[] body, boolean whole) {
        copy.rebuild(body, whole);
    }

    /** Notes that no more bytes will come. */
    public void finish() {
        copy.finish();
    }
}
