package dev.counterfoil.internal.delivery.sink;

import dev.counterfoil.AuditSink;

/** A sink whose write returns only when the destination has stored the records, so that it can stand in for the journal. */
public interface DurableSink extends AuditSink {}
