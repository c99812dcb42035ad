package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.delivery.workers.SinkStatus;
import dev.counterfoil.internal.engine.Beans;
import dev.counterfoil.internal.engine.DeliveryStatistics;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Publishes delivery's counters, and a timer for each route and audited method, through Micrometer. */
public final class Meters implements Hooks.Timings {
    private record Series(Kind kind, String name, Outcome outcome) {}

    private final MeterRegistry registry;
    private final ConcurrentMap<Series, Timer> timers = new ConcurrentHashMap<>();
    private final List<Meter> counters = new CopyOnWriteArrayList<>();
    /** Micrometer holds what it measures weakly. */
    private final List<DeliveryStatistics> measured = new CopyOnWriteArrayList<>();

    /** Uses the application's registry bean, or else the global registry. */
    public Meters(Beans beans) {
        registry = beans.find(MeterRegistry.class, null).orElse(Metrics.globalRegistry);
    }

    public void publish(DeliveryStatistics statistics) {
        measured.add(statistics);
        counters.add(FunctionCounter.builder("counterfoil.records.dropped", statistics, DeliveryStatistics::getDropped)
                .register(registry));
        counters.add(Gauge.builder("counterfoil.queue.depth", statistics, DeliveryStatistics::getQueueDepth)
                .register(registry));
        for (SinkStatus sink : statistics.sinks()) {
            String name = sink.name();
            counters.add(
                    FunctionCounter.builder("counterfoil.records.written", statistics, of(name, SinkStatus::written))
                            .tag("sink", name)
                            .register(registry));
            counters.add(FunctionCounter.builder("counterfoil.records.failed", statistics, of(name, SinkStatus::failed))
                    .tag("sink", name)
                    .register(registry));
            counters.add(Gauge.builder("counterfoil.sink.lag", statistics, of(name, SinkStatus::lag))
                    .tag("sink", name)
                    .register(registry));
        }
    }

    @Override
    public void add(Kind kind, String name, Outcome outcome, long nanos) {
        timers.computeIfAbsent(new Series(kind, name, outcome), this::timer).record(nanos, TimeUnit.NANOSECONDS);
    }

    /** Takes the meters out, since the global registry may outlive the application. */
    public void remove() {
        Stream.concat(counters.stream(), timers.values().stream()).forEach(registry::remove);
        counters.clear();
        timers.clear();
        measured.clear();
    }

    private static ToDoubleFunction<DeliveryStatistics> of(String sink, ToLongFunction<SinkStatus> figure) {
        return all -> all.sinks().stream()
                .filter(each -> each.name().equals(sink))
                .mapToLong(figure)
                .sum();
    }

    private Timer timer(Series series) {
        boolean call = series.kind() == Kind.CALL;
        return Timer.builder(call ? "counterfoil.calls" : "counterfoil.requests")
                .tag(call ? "function" : "action", series.name())
                .tag("outcome", series.outcome().text())
                .register(registry);
    }
}
