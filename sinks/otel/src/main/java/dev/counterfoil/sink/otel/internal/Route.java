package dev.counterfoil.sink.otel.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import java.io.IOException;
import java.util.List;

/** The way that records take to the collector. */
sealed interface Route permits ApplicationLogs, OwnExporter {
    /** The instrumentation scope of every log record, by which a collector can tell them from other logs. */
    String SCOPE = "dev.counterfoil";

    void send(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException;

    default void close() {}
}
