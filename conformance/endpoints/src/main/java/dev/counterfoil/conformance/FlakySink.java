package dev.counterfoil.conformance;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A sink that is a CDI bean, and fails while a file exists. */
@ApplicationScoped
public class FlakySink implements AuditSink {

    @Override
    public String name() {
        return "flaky";
    }

    @Override
    public void write(List<AuditRecord> records) throws IOException {
        if (Files.exists(Path.of("outage"))) {
            throw new IOException("The destination is down");
        }
    }
}
