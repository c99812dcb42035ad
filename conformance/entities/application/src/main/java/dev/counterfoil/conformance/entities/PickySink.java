package dev.counterfoil.conformance.entities;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Stores records as a journal would, but rejects the start record of any move to one city. */
@ApplicationScoped
public class PickySink implements DurableSink {

    static final String REJECTED = "Atlantis";

    @Override
    public String name() {
        return "picky";
    }

    @Override
    public void write(List<AuditRecord> records) throws IOException, RejectedException {
        if (records.stream()
                .anyMatch(record -> record.json().contains(REJECTED)
                        && record.field("counterfoil.phase").isPresent())) {
            throw new RejectedException("there is no such city", null);
        }
        Files.write(
                Path.of(System.getProperty("conformance.records")),
                records.stream().map(AuditRecord::json).toList(),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
