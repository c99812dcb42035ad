package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.sink.fixture.Receiver;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.Sinks;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {

    @ParameterizedTest
    @ValueSource(strings = {"kafka", "jdbc", "otel"})
    void findsASinkThatIsNotSelectedWithoutItsClient(String name) throws Exception {
        try (URLClassLoader loader = withoutClients(name)) {
            AuditSink sink = Sinks.find(name, loader);
            sink.close();

            assertThat(sink.getClass().getClassLoader()).isSameAs(loader);
        }
    }

    @Test
    void namesTheArtifactThatTheOtelSinkLacksWithoutAnEndpoint() throws Exception {
        try (URLClassLoader loader = withoutClients("otel")) {
            AuditSink sink = Sinks.find("otel", loader);

            assertThatIllegalStateException()
                    .isThrownBy(() ->
                            sink.open(new Sinks.Application("counterfoil.otel.", Settings.of(Map.of()), Map.of())))
                    .withMessageContaining("opentelemetry-api 1.57 or later");
        }
    }

    @Test
    void sendsToAnEndpointWithNoClassOfOpenTelemetry() throws Exception {
        try (URLClassLoader loader = withoutClients("otel");
                Receiver receiver = new Receiver()) {
            AuditSink sink = Sinks.find("otel", loader);

            sink.open(new Sinks.Application("counterfoil.otel.", Settings.of(receiver.settings()), Map.of()));
            sink.write(List.of(Records.exchange()));
            sink.close();

            assertThat(receiver.lines()).containsExactly(Records.exchange().json());
        }
    }

    /** Returns a loader that sees one sink's artifact, the core and the JDK. */
    private static URLClassLoader withoutClients(String name) {
        ClassLoader all = DiscoveryTest.class.getClassLoader();
        URL artifact = Sinks.find(name, all)
                .getClass()
                .getProtectionDomain()
                .getCodeSource()
                .getLocation();
        return new URLClassLoader(new URL[] {artifact}, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String type) throws ClassNotFoundException {
                boolean core = type.startsWith("dev.counterfoil.") && !type.startsWith("dev.counterfoil.sink.");
                return core ? all.loadClass(type) : super.findClass(type);
            }
        };
    }
}
