package dev.counterfoil.sink.rig;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.cli.internal.verify.DumpVerifier;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.journal.keys.PublicKeys;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** One node's journal, and the settings that ship it. */
public record Trail(Path journal, String service, String node) {

    public Map<String, String> settings(Destination... destinations) {
        Map<String, String> settings = new HashMap<>();
        StringJoiner sinks = new StringJoiner(",").add("journal");
        for (Destination destination : destinations) {
            sinks.add(destination.sink());
            settings.putAll(destination.settings());
        }
        settings.put("counterfoil.sinks", sinks.toString());
        settings.put("counterfoil.journal.dir", journal.toString());
        settings.put("counterfoil.shutdown.timeout", "50s"); // For a busy machine.
        settings.put("counterfoil.service.name", service);
        settings.put("counterfoil.service.node.name", node);
        return settings;
    }

    public Counterfoil start(Destination... destinations) {
        return start(settings(destinations));
    }

    public static Counterfoil start(Map<String, String> settings) {
        Counterfoil.Builder builder = Counterfoil.builder();
        settings.forEach(builder::set);
        return builder.build();
    }

    /** Returns the journal's records in order. */
    public List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(journal)) {
            for (Path segment : files.filter(file -> file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                lines.addAll(Files.readAllLines(segment));
            }
        }
        return lines;
    }

    public static Verification verify(List<String> dump) throws IOException {
        try (DumpVerifier verifier = new DumpVerifier(PublicKeys.NONE, List.of())) {
            verifier.read(
                    "dump", new ByteArrayInputStream(String.join("\n", dump).getBytes(StandardCharsets.UTF_8)));
            return verifier.finish();
        }
    }
}
