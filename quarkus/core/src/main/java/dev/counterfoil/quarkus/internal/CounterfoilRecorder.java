package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.quarkus.internal.logging.EmbeddingFormatter;
import io.quarkus.runtime.annotations.Recorder;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;

/** Runs the extension's steps at start-up, anew at each live reload. */
@Recorder
public class CounterfoilRecorder {

    public Supplier<BuildFacts> supply(BuildFacts facts) {
        return () -> facts;
    }

    /** Warns of a setting that was read at build time and has another value now. */
    public void compare(Map<String, String> atBuildTime) {
        atBuildTime.forEach((key, built) -> {
            if (!setting(key).orElse("").equals(built)) {
                Trail.warn(key + " is fixed when Quarkus builds the application, so \"" + built + "\" stays in effect."
                        + " Build it again to change that.");
            }
        });
    }

    /** Has the JSON log formatters put each record into the line as an object, if the settings ask for that. */
    public void embedRecords() {
        setting(EmbeddingFormatter.KEY).ifPresent(EmbeddingFormatter::install);
    }

    private static Optional<String> setting(String key) {
        return ConfigProvider.getConfig().getOptionalValue(key, String.class);
    }
}
