package dev.counterfoil.platform.internal.conventions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.List;
import java.util.Map;

/** Takes snapshots for tests, with the platform's conventions. */
final class ConventionsFixture {
    private static final Settings SETTINGS = Settings.of(Map.of());
    private static final Masker MASKER = Masker.from(SETTINGS);
    private static final Snapshots SNAPSHOTS = Snapshots.from(SETTINGS, List.of(), new PlatformConventions());

    private ConventionsFixture() {}

    static String json(Object value, boolean masked) {
        return new String(SNAPSHOTS.value(value, masked, MASKER, new KnownSecrets()), UTF_8);
    }

    /** Returns the JSON with single quotes and short names for the tests' own types. */
    static String snapshot(Object value) {
        return json(value, false).replace('"', '\'').replaceAll("dev\\.counterfoil\\.[\\w.]+\\$\\d*", "");
    }
}
