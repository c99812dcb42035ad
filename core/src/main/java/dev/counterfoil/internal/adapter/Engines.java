package dev.counterfoil.internal.adapter;

import dev.counterfoil.AuditSink;
import dev.counterfoil.UserResolver;
import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.capture.http.HttpKeys;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.engine.EngineProvider;
import dev.counterfoil.internal.policy.PolicyKeys;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Finds the Counterfoil whose life a framework or the CDI container manages. */
public final class Engines {
    /** Those that a {@link Host} has started, newest first. There are several only where tests keep several contexts. */
    private static final Deque<Engine> HOSTED = new ConcurrentLinkedDeque<>();

    private Engines() {}

    static Engine start(Host host) {
        EngineBuilder builder = new EngineBuilder();
        host.beans(AuditSink.class).forEach(builder::sink);
        host.beans(ValueRenderer.class).forEach(builder::renderer);
        host.beans(UserResolver.class).forEach(builder::userResolver);
        builder.beans(host::bean);
        builder.discover();
        builder.override(SettingsSource.of(host::setting, host.settingNames()));
        Engine engine = builder.start();
        warnOfPackages(engine, SettingsSource.of(host::setting, List.of()));
        HOSTED.addFirst(engine);
        return engine;
    }

    /** Returns the Counterfoil of an application that has no container, and starts it if need be. */
    public static Engine shared() {
        return SharedEngine.get().engine();
    }

    /** Returns the framework's or container's Counterfoil, which a container may start now. */
    public static Optional<Engine> managed() {
        return hosted().or(() -> ServiceLoader.load(EngineProvider.class, Engines.class.getClassLoader()).stream()
                .flatMap(provider -> provider.get().engine().stream())
                .findFirst());
    }

    static boolean auditsAllClients() {
        return hosted().map(engine ->
                        engine.http().map(http -> http.settings().allClients()).orElse(false))
                .orElseGet(() -> new Settings(EngineBuilder.discoverSettings()).get(HttpKeys.CLIENT_SCOPE)
                        == HttpKeys.ClientScope.ALL);
    }

    /** Says so if packages are to be audited by a Counterfoil that no CDI container has started. */
    static void warnOfPackages(Engine engine, SettingsSource source) {
        if (engine.calls().isPresent()
                && !new Settings(source).get(PolicyKeys.PACKAGES).isEmpty()) {
            Diagnostics.warn(
                    "counterfoil.packages has no effect: only a CDI container can intercept calls, and none is running."
                            + " Remove the key, and record what matters with AuditContext.event.");
        }
    }

    private static Optional<Engine> hosted() {
        HOSTED.removeIf(Engine::isClosed);
        return Optional.ofNullable(HOSTED.peekFirst());
    }
}
