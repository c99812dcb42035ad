package dev.counterfoil.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.capture.http.HttpKeys;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            counterfoil.enabled=maybe            | counterfoil.enabled is "maybe"; allowed: true or false
            counterfoil.delivery=fast            | counterfoil.delivery is "fast"; allowed: async, durable
            counterfoil.delivery=durable         | allowed: a list that includes journal, since delivery is durable
            counterfoil.sample=1.5               | counterfoil.sample is "1.5"; allowed: a number from 0 to 1
            counterfoil.sample=NaN               | allowed: a number from 0 to 1
            counterfoil.slow=5                   | such as 250ms, 5s, 10m, 12h or 30d, or off
            counterfoil.body.max-bytes=-1        | counterfoil.body.max-bytes is "-1"; allowed: a size from 0 to
            counterfoil.omit=bodies              | each item being arguments, result, query
            counterfoil.http.exclude=/a/{id      | a path pattern such as
            counterfoil.http.trusted-proxies=proxy.internal | a CIDR range
            counterfoil.http.trusted-proxies=10.0.0.0/33    | a CIDR range
            counterfoil.sinks=lgo                | counterfoil.sinks is "lgo"; allowed: any of journal, log
            counterfoil.sinks=kafka              | kafka needs the dependency counterfoil-sink-kafka
            counterfoil.sinks=journal            | counterfoil.journal.dir
            counterfoil.rules=typo               | counterfoil.rules is "typo"; allowed: names of rules that have
            counterfoil.rules=r;counterfoil.rule.r.kind=http;counterfoil.rule.r.paths=/a;counterfoil.rule.r.enabled=false | drops records but has the unknown key counterfoil.rule.r.paths
            counterfoil.rules=r;counterfoil.rule.r.sample=0.1 | The rule r drops records but has no condition
            counterfoil.rules=r;counterfoil.rule.r.status=6xx | counterfoil.rule.r.status is "6xx"
            counterfoil.rules=r;counterfoil.rule.r.status=5xx;counterfoil.rule.r.delivery=durable | a status is not known before
            """)
    void stopsAtABadValueAndSaysWhatIsAllowed(String settings, String message) {
        assertThatThrownBy(Trails.with(settings.replace(';', '\n'))::build)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("counterfoil-"));
    }

    @Test
    void warnsOfUnknownKeysButNotOfThoseOfASinkThatIsNotInUse() {
        try (LogLines log = new LogLines("dev.counterfoil")) {
            Trails.with("""
                    counterfoil.body.maxbytes=1
                    counterfoil.rules=r
                    counterfoil.rule.r.path=/a
                    counterfoil.rule.r.omitt=query
                    counterfoil.rule.forgotten.path=/b
                    counterfoil.kafka.topic=audit
                    counterfoil.journal.dir=unused
                    """).sink(new MemorySink("memory")).build().close();

            assertThat(log.messages().stream().filter(message -> message.contains("ignored")))
                    .containsExactlyInAnyOrder(
                            "Unknown key counterfoil.body.maxbytes is ignored. Did you mean counterfoil.body.max-bytes?",
                            "Unknown key counterfoil.rule.r.omitt is ignored. Did you mean counterfoil.rule.r.omit?",
                            "The rule forgotten is ignored, since counterfoil.rules does not name it. Add it there, or remove its keys.");
        }
    }

    @ParameterizedTest
    @CsvSource({"log", "journal"})
    void refusesASinkThatTakesTheNameOfOneOfItsOwn(String name) {
        assertThatThrownBy(Counterfoil.builder().sink(new MemorySink(name))::build)
                .hasMessageContaining("MemorySink is named " + name);
    }

    @Test
    void keepsTheTrailWhenItsOwnMessagesAreSwitchedOff() {
        Logger own = Logger.getLogger(Diagnostics.LOGGER);
        own.setLevel(Level.OFF);
        try (LogLines audit = new LogLines("counterfoil.audit")) {
            Counterfoil.builder().build().close();

            assertThat(audit.messages()).hasSize(2);
        } finally {
            own.setLevel(null);
        }
    }

    @Test
    void readsEnvironmentVariablesAsMicroProfileConfigDoes() {
        Settings settings = new Settings(SettingsSource.environment(Map.of(
                "COUNTERFOIL_BODY_MAX_BYTES",
                "2KiB",
                "COUNTERFOIL_KAFKA_PRODUCER_BOOTSTRAP_SERVERS",
                "broker",
                "COUNTERFOIL_SINK",
                "log")));

        assertThat(settings.get(HttpKeys.BODY_BYTES)).isEqualTo(2048);
        assertThat(settings.under("counterfoil.kafka.producer.")).isEqualTo(Map.of("bootstrap.servers", "broker"));
        assertThat(settings.unknownKeys(EngineKeys.ALL))
                .containsExactly("Unknown key counterfoil.sink is ignored. Did you mean counterfoil.sinks?");
    }

    @Test
    void doesNothingWhenOff() {
        MemorySink sink = new MemorySink("memory");
        AtomicBoolean ran = new AtomicBoolean();

        try (Counterfoil trail =
                Trails.with("counterfoil.enabled=false").sink(sink).build()) {
            trail.context().changing("changed", ran, () -> ran.set(true));
            assertThat(trail.flush(Duration.ZERO)).isTrue();
        }

        assertThat(ran).isTrue();
        assertThat(sink.attempts).hasValue(0);
    }

    @Test
    void hasEveryKeyWithItsDefaultInTheReferenceAndNoOther() throws IOException {
        Pattern row = Pattern.compile("(?m)^\\| `(counterfoil\\.[a-z.-]+)` \\| `?([^|`]*?)`? ?\\|");

        StringBuilder pages = new StringBuilder();
        for (String page : List.of("configuration", "delivery", "masking", "values", "journal", "quarkus")) {
            pages.append(Files.readString(Path.of("../docs", page + ".md")));
        }

        Map<String, String> documented = row.matcher(pages)
                .results()
                .filter(found -> !found.group(1)
                        .matches("counterfoil\\.(kafka|jdbc|otel)\\..*")) // Each sink's tests see to these.
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));

        assertThat(documented)
                .isEqualTo(EngineKeys.ALL.stream().collect(Collectors.toMap(Key::name, Key::defaultText)));
    }
}
