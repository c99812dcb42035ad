package dev.counterfoil.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartRecordTest {
    private static final String RULE = """
        counterfoil.rules=probes
        counterfoil.rule.probes.enabled=false
        counterfoil.rule.probes.path=/health
        """;

    @TempDir
    Path journal;

    @ParameterizedTest
    @CsvSource({
        "counterfoil.rule.probes.path, /health, /api/**",
        "counterfoil.mask.keys, , shoe-size",
        "counterfoil.journal.retention.max-age, off, 1d"
    })
    void showsASettingThatWasChanged(String key, String before, String after) {
        assertThat(setting(start(Trails.with(RULE)), key)).isEqualTo(before);
        assertThat(setting(start(Trails.with(RULE).set(key, after)), key)).isEqualTo(after);
    }

    @Test
    void namesSecretsAndASinksSettingsWithoutTheirValues() {
        String key = "base64:" + "A".repeat(43) + "=";
        AuditSink asking = new AuditSink() {
            @Override
            public String name() {
                return "siem";
            }

            @Override
            public void open(Context context) {
                context.setting("login");
                context.setting("unset");
            }

            @Override
            public void write(List<AuditRecord> records) {}
        };

        AuditRecord start = start(
                Trails.with("""
            counterfoil.mask.hash-secret=hunter2hunter2hunter2
            counterfoil.mask.style=hash
            counterfoil.siem.login=hunter2
            counterfoil.misspelt=hunter2
            """).set("counterfoil.journal.encryption-key", key).sink(asking), "siem");

        assertThat(start.json()).doesNotContain("hunter2", "AAAAAAAA", "unset", "misspelt");
        assertThat(Stream.of("mask.hash-secret", "siem.login", "journal.encryption-key"))
                .map(name -> setting(start, "counterfoil." + name))
                .containsOnly("***");
    }

    private AuditRecord start(Counterfoil.Builder builder, String... moreSinks) {
        MemorySink memory = new MemorySink("memory");
        builder.set("counterfoil.sinks", "journal,memory," + String.join(",", moreSinks))
                .set("counterfoil.journal.dir", journal.toString())
                .set("counterfoil.shutdown.timeout", "1m")
                .sink(memory)
                .build()
                .close();
        return memory.ofKind("lifecycle").get(0);
    }

    private static String setting(AuditRecord start, String key) {
        return start.field("counterfoil.details.settings." + key).orElse(null);
    }
}
