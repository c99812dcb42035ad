package dev.counterfoil.benchmarks.load;

import dev.counterfoil.harness.Platform;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The applications that the load benchmark can run. */
enum Application {
    QUARKUS("Quarkus", Platform.QUARKUS, "conformance/quarkus/target/quarkus-app/quarkus-run.jar", 70),
    /** Has no journal: PostgreSQL stores the records. */
    NO_DISK("Quarkus, no disk", Platform.QUARKUS, "sinks/on-quarkus/target/quarkus-app/quarkus-run.jar", 60),
    PAYARA("Payara", Platform.PAYARA, "conformance/payara/target/server.war", 120),
    WILDFLY("WildFly", Platform.WILDFLY, "conformance/payara/target/server.war", 90);

    final String title;
    final Platform platform;
    final String file;

    /** How long the compiler needs under full load on two cores. */
    final Duration warmUp;

    Application(String title, Platform platform, String file, int warmUpSeconds) {
        this.title = title;
        this.platform = platform;
        this.file = file;
        this.warmUp = Duration.ofSeconds(warmUpSeconds);
    }

    static Application named(String name) {
        return Stream.of(values())
                .filter(each -> each.argument().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is none of "
                        + Stream.of(values()).map(Application::argument).toList()));
    }

    /** Returns the kinds of delivery to compare, of which the first is no auditing. */
    List<String> modes() {
        return this == NO_DISK ? List.of("off", "durable") : List.of("off", "async", "durable");
    }

    String argument() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
