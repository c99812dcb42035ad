package dev.counterfoil.internal.delivery.sink;

import dev.counterfoil.internal.record.EncodedRecord;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A hash chain that is kept in memory and stored only by a sink. Each call extends it. One thread uses it. */
public interface Chain {
    /** Does what {@link JournalStore#newDigester} does. Any thread may ask. */
    UnaryOperator<EncodedRecord> newDigester();

    /** Returns the records numbered and linked. */
    List<EncodedRecord> link(List<EncodedRecord> records);

    /** Returns the next checkpoint if it is due, as the first is before any record. */
    Optional<EncodedRecord> checkpointIfDue();

    /** Returns the last checkpoint. */
    EncodedRecord stop();
}
