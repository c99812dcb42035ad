package dev.counterfoil.sink.rig;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A write on a thread of its own. */
public final class Write {
    private final CompletableFuture<Exception> failure = new CompletableFuture<>();
    private final Thread thread;

    public Write(AuditSink sink, List<AuditRecord> records) {
        thread = new Thread(() -> {
            try {
                sink.write(records);
                failure.complete(null);
            } catch (Exception e) {
                failure.complete(e);
            }
        });
        thread.start();
    }

    public Write interrupt() {
        thread.interrupt();
        return this;
    }

    /** Waits for the end, and returns what was thrown, or null. */
    public Exception failure() throws Exception {
        return failure.get(Jvm.PATIENCE.toSeconds(), SECONDS);
    }
}
