package dev.counterfoil.internal.delivery.sink;

import dev.counterfoil.internal.record.EncodedRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** The journal's operations that delivery uses. One thread appends and maintains; each cursor has a thread of its own. */
public interface JournalStore extends Closeable {

    /**
     * Appends records in order, all or none: after a failure the same records are offered again.
     *
     * @param force whether they must be on the disk before this returns
     */
    void append(List<EncodedRecord> records, boolean force) throws IOException;

    /**
     * Returns a function, for one thread, that does the work on a record which needs no place in the chain, and so takes it
     * off the thread that appends. Any thread may ask.
     */
    default UnaryOperator<EncodedRecord> newDigester() {
        return UnaryOperator.identity();
    }

    /** Does what is due by the clock, such as a checkpoint or retention. Called about once a second. */
    void maintain() throws IOException;

    /** Returns the stored position of a sink. Called before the first append and the first maintenance. */
    Cursor cursor(String sink) throws IOException;

    /**
     * Writes the last checkpoint and makes everything readable by the cursors. Nothing is appended afterwards, and
     * {@link #close()} follows when the cursors have finished.
     */
    void finish() throws IOException;

    /** Tells whether the minimum age keeps more than the size limit allows. Any thread may ask, and it is cheap. */
    default boolean isOverItsLimit() {
        return false;
    }

    /** How far one sink has got. The position survives a restart and moves only on acknowledgement. */
    interface Cursor {

        /**
         * Returns the records after the acknowledged position, as stored and decrypted: at least one if there is any,
         * and otherwise no more than about {@code maxBytes}. Does not wait.
         */
        List<EncodedRecord> read(int maxBytes) throws IOException;

        /** Moves the position past the records last read. */
        void acknowledge() throws IOException;

        /** Keeps note of a record that the destination refuses for good, where an operator can find it. */
        void setAside(EncodedRecord record, String reason) throws IOException;

        /** Returns how many records are not acknowledged yet. Any thread may ask, and it is cheap. */
        long lag();
    }
}
