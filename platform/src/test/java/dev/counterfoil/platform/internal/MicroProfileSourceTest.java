package dev.counterfoil.platform.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.engine.EngineKeys;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MicroProfileSourceTest {
    private static final Key<String> PATTERN =
            Key.of("counterfoil.test.pattern", Format.text().withRegularExpressions());
    private static final Map<String, String> OTHERS = Map.of(
            "digits", "\\d+",
            "amount", "\\$${digits}",
            "dir", "/etc/shop",
            "secret", "${file:${dir}/kafka.properties:password}",
            "loop", "\\$${loop}");

    @Test
    void hidesWhatAPatternWithADollarSignMatches() {
        MemorySink sink = new MemorySink("memory");
        EngineBuilder builder = new EngineBuilder();
        builder.sink(sink);
        builder.override(source(Trails.parse("counterfoil.sinks=memory\ncounterfoil.mask.patterns=\\\\$\\\\d+")));

        try (Counterfoil trail = builder.start()) {
            trail.context().event("paid", "a bonus of $4200");
        }

        assertThat(sink.fields("event", "counterfoil.details")).containsExactly("a bonus of ***");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\$\\d+              | \\$\\d+
            \\${2}\\{x\\}$       | \\${2}\\{x\\}$
            \\$$                 | \\$$
            \\\\$\\d+            | \\$\\d+
            \\$${digits}         | \\$\\d+
            ${amount} EUR        | \\$\\d+ EUR
            ${unset:\\$\\d{2}}   | \\$\\d{2}
            ${digits}-${unset:x} | \\d+-x
            """)
    void keepsTheBackslashesOfARegularExpressionAndStillExpandsIt(String written, String read) {
        assertThat(settings(PATTERN.name(), written).get(PATTERN)).isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"${unset}", "\\$${unset}", "${loop}"})
    void stopsAtAnExpressionThatCannotBeExpanded(String written) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings(PATTERN.name(), written).get(PATTERN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${file:kafka.properties:password}   | ${file:kafka.properties:password}
            a=${file:${dir}/k:p} b=${dir}       | a=${file:/etc/shop/k:p} b=/etc/shop
            ${secret}                           | ${file:/etc/shop/kafka.properties:password}
            \\${file:kafka.properties:password} | ${file:kafka.properties:password}
            ${vault:fallback}                   | fallback
            pa\\$word                           | pa$word
            ''                                  | ''
            """)
    void leavesAListedProvidersExpressionToTheClient(String written, String read) {
        assertThat(settings("counterfoil.kafka.producer.x", written)
                        .asWritten("counterfoil.kafka.producer.", Set.of("file")))
                .containsExactly(entry("x", read));
    }

    @Test
    void takesAnExpressionThatComesToNothingAsNotSet() {
        assertThat(settings("counterfoil.kafka.producer.x", "${unset:}")
                        .asWritten("counterfoil.kafka.producer.", Set.of()))
                .isEmpty();
    }

    @Test
    void expandsNothingWhereExpressionsAreSwitchedOff() {
        Settings settings = new Settings(
                source(Map.of("mp.config.property.expressions.enabled", "false", PATTERN.name(), "\\$${digits}")));

        assertThat(settings.get(PATTERN)).isEqualTo("\\$${digits}");
    }

    @Test
    void seesOnlyTheKeysOfTheActiveProfile() {
        Settings settings = new Settings(source(Trails.parse("""
                mp.config.profile=prod
                %dev.counterfoil.rule.quiet.path=/a
                %dev,test.counterfoil.kafka.producer.client.id=dev
                %dev.counterfoil.kafka.producer.client.rack=
                %prod.counterfoil.kafka.producer.linger.ms=5
                %prod.counterfoil.sampel=1
                """)));

        assertThat(settings.groupsUnder("counterfoil.rule.")).isEmpty();
        assertThat(settings.asWritten("counterfoil.kafka.producer.", Set.of()))
                .containsExactly(entry("linger.ms", "5"));
        assertThat(settings.unknownKeys(EngineKeys.ALL))
                .singleElement()
                .asString()
                .contains("counterfoil.sampel");
    }

    private static Settings settings(String key, String value) {
        Map<String, String> values = new HashMap<>(OTHERS);
        values.put(key, value);
        return new Settings(source(values));
    }

    private static MicroProfileSource source(Map<String, String> values) {
        return new MicroProfileSource(new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withSources(new PropertiesConfigSource(values, "test", 100))
                .build());
    }
}
