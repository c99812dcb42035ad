package dev.counterfoil.sink.otel.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import java.io.IOException;
import java.util.List;

/** Sends records to a collector. */
sealed interface Transport permits ApplicationLogs, OtlpClient {
    /** The instrumentation scope of every log record, by which a collector can tell them from other logs. */
    String SCOPE = "dev.counterfoil";

    void send(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException;

    default void close() {}
}
