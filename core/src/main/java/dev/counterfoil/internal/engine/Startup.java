package dev.counterfoil.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.AuditPart;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.capture.call.CallRecorder;
import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.capture.http.HttpSettings;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.delivery.DeliveryKeys;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import dev.counterfoil.internal.delivery.sink.SinkNames;
import dev.counterfoil.internal.delivery.workers.SinkWorkers;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.DisklessChain;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.log.LogSink;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.ClassPattern;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Policy;
import dev.counterfoil.internal.policy.PolicyKeys;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.RecordEncoder;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks every setting, and only then opens the sinks and starts the threads. */
final class Startup {
    private static final Set<String> REMOTE_SINKS = Set.of("kafka", "jdbc", "otel");

    /** The sinks' settings that say where records go, and hold no secret. */
    private static final List<String> DESTINATIONS = List.of("kafka.topic", "jdbc.schema", "jdbc.data-source");

    private final EngineBuilder builder;
    private final Settings settings;
    private final Clock clock = Clock.systemUTC();
    private final List<String> sinkNames;
    private final Map<String, AuditSink> available = new TreeMap<>();
    private final ServiceIdentity origin;
    private final SystemRecords systemRecords;
    private @Nullable Delivery delivery;

    private Startup(EngineBuilder builder, Settings settings) {
        this.builder = builder;
        this.settings = settings;
        this.sinkNames = settings.get(DeliveryKeys.SINKS).stream().distinct().toList();
        this.origin = new ServiceIdentity(
                serviceName(settings), settings.find(EngineKeys.NODE).orElseGet(Startup::hostName));
        this.systemRecords = new SystemRecords(origin, clock);
    }

    static Engine start(EngineBuilder builder) {
        Settings settings = new Settings(builder.source);
        if (!settings.get(EngineKeys.ENABLED)) {
            Diagnostics.info("Counterfoil is off: " + EngineKeys.ENABLED.name() + " is false");
            return Engine.off();
        }
        Scope muted = Scope.mute();
        try {
            return new Startup(builder, settings).start();
        } finally {
            muted.close();
        }
    }

    private Engine start() {
        LogSink.Style style = settings.get(LogSink.FORMAT);
        boolean showsEntries = style == LogSink.Style.TEXT && sinkNames.contains(SinkNames.LOG);
        Policy policy = new Policy(
                settings, showsEntries ? Parts.DEFAULT.with(Parts.of(AuditPart.START_RECORD)) : Parts.DEFAULT);
        available.put(SinkNames.LOG, new LogSink(style));
        builder.sinks.forEach(this::offer);
        checkSinks(policy);
        ChangeRecorder.Options entities = ChangeRecorder.Options.from(settings);

        Masker masker = Masker.from(settings);
        Snapshots snapshots = Snapshots.from(settings, builder.renderers, builder.conventions);
        HttpSettings httpSettings = HttpSettings.from(settings);
        int maxBodyBytes = httpSettings.maxBodyBytes();
        boolean chained = hasJournal() || isChained(policy);
        Recorder recorder =
                new Recorder(settings, masker, snapshots, builder.hooks(), clock, policy.defaultParts(), () -> {
                    delivery = new Delivery(
                            settings,
                            () -> new RecordEncoder(origin, masker, maxBodyBytes, chained)::encode,
                            observer(),
                            systemRecords,
                            () -> openWorkers(policy));
                    return delivery;
                });

        ChangeRecorder changes = new ChangeRecorder(recorder, requireNonNull(delivery), entities);
        List<ClassPattern> packages = settings.get(PolicyKeys.PACKAGES);
        String description = "Counterfoil audits " + origin.service() + " on " + origin.node() + ": sinks " + sinkNames
                + ", " + policy.describe() + ", packages " + packages + ", bodies up to " + maxBodyBytes + " bytes";
        Diagnostics.info(description);
        EncodedRecord startRecord = systemRecords.start(description, settingsInEffect());
        warnOfUnknownKeys();
        if (builder.entitySource == null && !settings.get(PolicyKeys.ENTITIES).isEmpty()) {
            Diagnostics.warn(PolicyKeys.ENTITIES.name()
                    + " has no effect without the dependency counterfoil-jpa. Add that, or remove the key.");
        }
        if (policy.isDurable()) {
            requireNonNull(delivery).expectDurableWork();
        }
        requireNonNull(delivery).start(Startup::newThread, startRecord, recorder::sweep);
        HttpRecorder http = new HttpRecorder(recorder, httpSettings, policy, builder.endpointReader);
        return Engine.running(new CallRecorder(recorder, policy), http, changes, delivery, origin);
    }

    private Consumer<EncodedRecord> observer() {
        List<Hooks.Observer> observers = List.copyOf(builder.observers);
        return record -> observers.forEach(observer -> observer.onRecord(record));
    }

    private void offer(AuditSink sink) {
        String name = sink.name();
        if (name.equals(SinkNames.LOG) || name.equals(SinkNames.JOURNAL)) {
            throw new IllegalArgumentException(
                    sink.getClass().getName() + " is named " + name + ", as one of Counterfoil's own sinks is");
        }
        available.putIfAbsent(name, sink);
    }

    private void checkSinks(Policy policy) {
        String allowed = "any of " + SinkNames.JOURNAL + ", " + String.join(", ", available.keySet());
        if (sinkNames.isEmpty()) {
            throw DeliveryKeys.SINKS.invalid(",", allowed);
        }
        for (String name : sinkNames) {
            if (!name.equals(SinkNames.JOURNAL) && !available.containsKey(name)) {
                String hint = REMOTE_SINKS.contains(name)
                        ? "; " + name + " needs the dependency counterfoil-sink-" + name
                        : "";
                throw DeliveryKeys.SINKS.invalid(String.join(",", sinkNames), allowed + hint);
            }
        }
        if (policy.isDurable() && !hasJournal() && !hasDurableSink()) {
            throw DeliveryKeys.SINKS.invalid(
                    String.join(",", sinkNames),
                    "a list that includes journal, since delivery is durable; kafka or jdbc can take its place");
        }
    }

    private boolean hasJournal() {
        return sinkNames.contains(SinkNames.JOURNAL);
    }

    private boolean hasDurableSink() {
        return sinkNames.stream().anyMatch(name -> available.get(name) instanceof DurableSink);
    }

    /** Tells whether a sink is to get a chain of its own, for want of a journal. */
    private boolean isChained(Policy policy) {
        return !hasJournal()
                && hasDurableSink()
                && (policy.isDurable() || settings.find(JournalKeys.SIGNING_KEY).isPresent());
    }

    private Map<String, String> settingsInEffect() {
        DESTINATIONS.stream()
                .filter(key -> sinkNames.contains(key.substring(0, key.indexOf('.'))))
                .forEach(key -> settings.find(Key.of("counterfoil." + key, Format.text())));
        return settings.inEffect(
                sinkNames.stream().map(name -> contextOf(name).prefix()).toList());
    }

    private SinkWorkers openWorkers(Policy policy) {
        List<AuditSink> opened = new ArrayList<>();
        try {
            for (String name : sinkNames) {
                AuditSink sink = name.equals(SinkNames.JOURNAL) ? null : available.get(name);
                if (sink != null) {
                    sink.open(contextOf(name));
                    opened.add(sink);
                }
            }
            SinkWorkers.StoreOpener journal = listener -> Journal.open(settings, systemRecords, clock, listener);
            return new SinkWorkers(
                    opened,
                    hasJournal() ? journal : null,
                    isChained(policy) ? new DisklessChain(settings, systemRecords, clock) : null,
                    settings.get(DeliveryKeys.QUEUE_BYTES),
                    systemRecords);
        } catch (IOException e) {
            opened.forEach(AuditSink::close);
            throw new UncheckedIOException(
                    (hasJournal() ? "The journal cannot be opened: " : "The chain cannot be signed: ") + e.getMessage(),
                    e);
        } catch (RuntimeException e) {
            opened.forEach(AuditSink::close);
            throw e;
        }
    }

    private SinkContext contextOf(String sink) {
        return new SinkContext("counterfoil." + sink + ".", settings, builder.beans);
    }

    private void warnOfUnknownKeys() {
        // Only a sink that was opened has said which keys it knows.
        Stream.concat(available.keySet().stream(), REMOTE_SINKS.stream())
                .filter(name -> !sinkNames.contains(name) && !name.equals(SinkNames.LOG))
                .forEach(name -> settings.under(contextOf(name).prefix()));
        settings.unknownKeys(EngineKeys.ALL).forEach(Diagnostics::warn);
    }

    /** The thread inherits no thread-local value, such as a request's logging context, and records nothing. */
    private static Thread newThread(String name, Runnable work) {
        Runnable muted = () -> {
            Scope.mute();
            work.run();
        };
        Thread thread = new Thread(null, muted, name, 0, false);
        thread.setDaemon(true);
        return thread;
    }

    private static String serviceName(Settings settings) {
        return settings.find(EngineKeys.SERVICE)
                .or(() -> settings.text("otel.service.name"))
                .or(() -> settings.text("quarkus.application.name"))
                .orElse("application");
    }

    /** Asks the system and not DNS, which can stall start-up. */
    private static String hostName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException | InvalidPathException notLinux) {
            return Stream.of("HOSTNAME", "COMPUTERNAME")
                    .map(System::getenv)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("localhost");
        }
    }
}
