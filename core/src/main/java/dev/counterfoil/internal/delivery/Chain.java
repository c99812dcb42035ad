package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.record.EncodedRecord;
import java.util.List;
import java.util.Optional;

/** A hash chain that is kept in memory and stored only by a sink. Each call extends it. One thread uses it. */
public interface Chain {
    /** Returns the records numbered and linked. */
    List<EncodedRecord> link(List<EncodedRecord> records);

    /** Returns the next checkpoint if it is due, as the first is before any record. */
    Optional<EncodedRecord> checkpointIfDue();

    /** Returns the last checkpoint. */
    EncodedRecord stop();
}
