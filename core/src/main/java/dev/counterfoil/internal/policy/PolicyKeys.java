package dev.counterfoil.internal.policy;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The keys that decide what is recorded. */
public final class PolicyKeys {
    /** The values of {@code counterfoil.delivery}. */
    public enum Guarantee {
        ASYNC,
        DURABLE
    }

    /** The values of {@code counterfoil.http.scope}. */
    enum HttpScope {
        ALL,
        ANNOTATED
    }

    /** A slow threshold in nanoseconds; one that is off is never reached. */
    public static final Format<Long> THRESHOLD = threshold();

    static final Format<List<AuditPart>> PARTS = Format.choice(AuditPart.class).list();
    static final Format<List<PathPattern>> PATHS = new Format<>(
                    "a path pattern such as /orders/*, /health/** or /users/{id:[0-9]+}", PathPattern::of)
            .withRegularExpressions()
            .list();
    static final Format<Double> SHARE = new Format<>("a number from 0 to 1", text -> {
        double share = Double.parseDouble(text);
        if (share >= 0 && share <= 1) {
            return share;
        }
        throw new IllegalArgumentException();
    });

    public static final Key<Guarantee> DELIVERY =
            Key.of("counterfoil.delivery", "async", Format.choice(Guarantee.class));
    public static final Key<List<ClassPattern>> PACKAGES = Key.of("counterfoil.packages", ClassPattern.FORMAT.list());
    public static final Key<List<ClassPattern>> PACKAGES_EXCLUDE =
            Key.of("counterfoil.packages.exclude", ClassPattern.FORMAT.list());

    static final Key<List<PackageSelection.Skip>> PACKAGES_SKIP = Key.of(
            "counterfoil.packages.skip",
            Format.choice(PackageSelection.Skip.class).list());

    public static final Key<List<ClassPattern>> ENTITIES = Key.of("counterfoil.entities", ClassPattern.FORMAT.list());
    public static final Key<List<ClassPattern>> ENTITIES_EXCLUDE =
            Key.of("counterfoil.entities.exclude", ClassPattern.FORMAT.list());
    static final Key<List<AuditPart>> INCLUDE = Key.of("counterfoil.include", PARTS);
    static final Key<List<AuditPart>> OMIT = Key.of("counterfoil.omit", PARTS);
    static final Key<Double> SAMPLE = Key.of("counterfoil.sample", "1.0", SHARE);
    static final Key<Long> SLOW = Key.of("counterfoil.slow", "5s", THRESHOLD);
    static final Key<HttpScope> HTTP_SCOPE = Key.of("counterfoil.http.scope", "all", Format.choice(HttpScope.class));
    static final Key<List<PathPattern>> HTTP_EXCLUDE = Key.of("counterfoil.http.exclude", PATHS);
    static final Key<List<String>> RULES =
            Key.of("counterfoil.rules", Format.text().list());

    public static final List<Key<?>> ALL = List.of(
            DELIVERY,
            PACKAGES,
            PACKAGES_EXCLUDE,
            PACKAGES_SKIP,
            ENTITIES,
            ENTITIES_EXCLUDE,
            INCLUDE,
            OMIT,
            SAMPLE,
            SLOW,
            HTTP_SCOPE,
            HTTP_EXCLUDE,
            RULES);

    private PolicyKeys() {}

    private static Format<Long> threshold() {
        Format<Optional<Duration>> format = Format.duration().orOff();
        return new Format<>(
                format.allowed(),
                format.parser()
                        .andThen(duration -> duration.map(Duration::toNanos).orElse(Long.MAX_VALUE)));
    }
}
