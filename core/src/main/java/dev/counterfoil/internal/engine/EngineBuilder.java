package dev.counterfoil.internal.engine;

import dev.counterfoil.AuditSink;
import dev.counterfoil.UserResolver;
import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.capture.http.EndpointReader;
import dev.counterfoil.internal.config.JarVersions;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.delivery.DeliveryKeys;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.snapshot.Conventions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the pieces of a Counterfoil. Where two compete, the one added first wins. */
public final class EngineBuilder {
    final List<AuditSink> sinks = new ArrayList<>();
    final List<ValueRenderer<?>> renderers = new ArrayList<>();
    final List<Hooks.Observer> observers = new ArrayList<>();
    SettingsSource source = SettingsSource.system();
    Conventions conventions = Conventions.NONE;
    Beans beans = Beans.NONE;
    EndpointReader endpointReader = EndpointReader.PLAIN;

    @Nullable
    Consumer<Engine> entitySource;

    private final List<String> warnings = new ArrayList<>();
    private final List<UserResolver> userResolvers = new ArrayList<>();
    private final List<Hooks.Principals> principals = new ArrayList<>();
    private final List<Hooks.ContextStorage> storages = new ArrayList<>();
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

    public void principals(Hooks.Principals source) {
        principals.add(source);
    }

    public void endpointReader(EndpointReader reader) {
        endpointReader = reader;
    }

    public void storage(Hooks.ContextStorage storage) {
        storages.add(storage);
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

    /** Names the module that reports entity changes. It is given the engine once that has started, even if off. */
    public void entitySource(Consumer<Engine> module) {
        entitySource = module;
    }

    public void conventions(Conventions platform) {
        conventions = platform;
    }

    public void beans(Beans container) {
        beans = container;
    }

    /** Returns the application's settings: those of the first module that has any, or else the system's and its file's. */
    public static SettingsSource discoverSettings() {
        return contributors()
                .flatMap(module -> module.settings().stream())
                .findFirst()
                .orElseGet(() -> SettingsSource.system().orElse(ConfigFiles.read()));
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
        source = discoverSettings();
        ServiceLoader.load(AuditSink.class).forEach(this::sink);
        ServiceLoader.load(ValueRenderer.class).forEach(this::renderer);
        ServiceLoader.load(UserResolver.class).forEach(this::userResolver);
        ServiceLoader.load(Hooks.Observer.class).forEach(observers::add);
        contributors().forEach(module -> module.contribute(this));
    }

    private static Stream<Contributor> contributors() {
        JarVersions.requireOne(EngineBuilder.class.getClassLoader());
        return ServiceLoader.load(Contributor.class, EngineBuilder.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get);
    }

    /** Adds a warning, which is logged only if auditing turns out to be on. */
    public void warning(String message) {
        warnings.add(message);
    }

    public Engine start() {
        Engine engine = Startup.start(this);
        if (engine.calls().isPresent()) {
            warnings.forEach(Diagnostics::warn);
            observers.forEach(observer -> observer.onStart(engine));
        }
        if (entitySource != null) {
            entitySource.accept(engine);
        }
        return engine;
    }

    Hooks hooks() {
        return new Hooks(
                List.copyOf(userResolvers),
                List.copyOf(principals),
                List.copyOf(storages),
                List.copyOf(logContexts),
                List.copyOf(tracers),
                List.copyOf(transactions),
                List.copyOf(timings),
                List.copyOf(observers));
    }
}
