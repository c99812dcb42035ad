package dev.counterfoil.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Takes snapshots for tests: checks that each is JSON, and gives it with single quotes and short type names. */
final class SnapshotFixture {
    final Snapshots snapshots;
    final Masker masker;
    final KnownSecrets echoes = new KnownSecrets();

    private SnapshotFixture(Map<String, String> values, List<ValueRenderer<?>> renderers) {
        Settings settings = Settings.of(values);
        snapshots = Snapshots.from(settings, renderers, Conventions.NONE);
        masker = Masker.from(settings);
    }

    /** Takes settings such as {@code value.max-depth=2}. */
    static SnapshotFixture with(String... settings) {
        Map<String, String> values = new HashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            values.put("counterfoil." + setting.substring(0, equals), setting.substring(equals + 1));
        }
        return new SnapshotFixture(values, List.of());
    }

    static SnapshotFixture rendering(ValueRenderer<?>... renderers) {
        return new SnapshotFixture(Map.of(), List.of(renderers));
    }

    static <T> ValueRenderer<T> renderer(Class<T> type, Function<T, Object> render) {
        return new ValueRenderer<>() {
            @Override
            public Class<T> type() {
                return type;
            }

            @Override
            public Object render(T value) {
                return render.apply(value);
            }
        };
    }

    static String snapshot(Object value) {
        return with().take(value);
    }

    byte[] bytes(Object value) {
        return snapshots.value(value, false, masker, echoes);
    }

    String take(Object value) {
        return readable(bytes(value));
    }

    String takeMasked(Object value) {
        return readable(snapshots.value(value, true, masker, echoes));
    }

    /** Takes comma-separated names, of which a masked one starts with {@code @}. */
    String arguments(String names, Object... values) {
        List<Snapshots.Parameter> parameters = Arrays.stream(names.split(","))
                .map(name -> new Snapshots.Parameter(name.replace("@", ""), name.startsWith("@")))
                .toList();
        return readable(snapshots.arguments(parameters, values, masker, echoes));
    }

    static String readable(byte[] json) {
        JsonValue.parse(json);
        return new String(json, UTF_8).replace('"', '\'').replaceAll("dev\\.counterfoil\\.[\\w.]+\\$\\d*", "");
    }
}
