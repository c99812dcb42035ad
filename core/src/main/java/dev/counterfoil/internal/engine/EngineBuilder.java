package dev.counterfoil.internal.engine;

import dev.counterfoil.AuditSink;
import dev.counterfoil.UserResolver;
import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.capture.Hooks;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.delivery.DeliveryKeys;
import dev.counterfoil.internal.snapshot.Conventions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Collects the pieces of a Counterfoil. Where two compete, the one added first wins. */
public final class EngineBuilder {
    final List<AuditSink> sinks = new ArrayList<>();
    final List<ValueRenderer<?>> renderers = new ArrayList<>();
    SettingsSource source = SettingsSource.system();
    Conventions conventions = Conventions.NONE;
    Beans beans = Beans.NONE;

    private final List<UserResolver> userResolvers = new ArrayList<>();
    private final List<Hooks.Ambient> ambients = new ArrayList<>();
    private final List<Hooks.LogContext> logContexts = new ArrayList<>();
    private final List<Hooks.Tracer> tracers = new ArrayList<>();
    private final List<Hooks.Transactions> transactions = new ArrayList<>();
    private final List<Hooks.Timings> timings = new ArrayList<>();

    public void sink(AuditSink sink) {
        sinks.add(sink);
    }

    public void renderer(ValueRenderer<?> renderer) {
        renderers.add(renderer);
    }

    public void userResolver(UserResolver resolver) {
        userResolvers.add(resolver);
    }

    public void ambient(Hooks.Ambient ambient) {
        ambients.add(ambient);
    }

    public void logContext(Hooks.LogContext context) {
        logContexts.add(context);
    }

    public void tracer(Hooks.Tracer tracer) {
        tracers.add(tracer);
    }

    public void transactions(Hooks.Transactions source) {
        transactions.add(source);
    }

    public void timings(Hooks.Timings receiver) {
        timings.add(receiver);
    }

    public void conventions(Conventions platform) {
        conventions = platform;
    }

    public void beans(Beans container) {
        beans = container;
    }

    /** Takes settings from here in place of system properties and the environment. */
    public void source(SettingsSource settings) {
        source = settings;
    }

    /** Puts settings before all others. */
    public void override(SettingsSource settings) {
        source = settings.orElse(source);
    }

    /** Names the sinks to use if no setting does. */
    public void defaultSinks(List<String> names) {
        source = source.orElse(SettingsSource.of(Map.of(DeliveryKeys.SINKS.name(), String.join(",", names))));
    }

    /** Adds the extensions that {@link ServiceLoader} finds, and then what Counterfoil's other modules contribute. */
    public void discover() {
        ServiceLoader.load(AuditSink.class).forEach(this::sink);
        ServiceLoader.load(ValueRenderer.class).forEach(this::renderer);
        ServiceLoader.load(UserResolver.class).forEach(this::userResolver);
        ServiceLoader.load(Contributor.class, EngineBuilder.class.getClassLoader())
                .forEach(module -> module.contribute(this));
    }

    public Engine start() {
        return Startup.start(this);
    }

    Hooks hooks() {
        return new Hooks(
                List.copyOf(userResolvers),
                List.copyOf(ambients),
                List.copyOf(logContexts),
                List.copyOf(tracers),
                List.copyOf(transactions),
                List.copyOf(timings));
    }
}
