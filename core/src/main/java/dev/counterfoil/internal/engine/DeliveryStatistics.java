package dev.counterfoil.internal.engine;

import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.delivery.workers.SinkStatus;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Delivery's counters, for JMX, metrics and health. */
public final class DeliveryStatistics implements DeliveryStatisticsMXBean {
    private final Delivery delivery;

    DeliveryStatistics(Delivery delivery) {
        this.delivery = delivery;
    }

    public List<SinkStatus> sinks() {
        return delivery.status();
    }

    /** Tells whether the minimum age keeps more in the journal than its size limit allows. */
    public boolean isJournalOverItsLimit() {
        return delivery.isJournalOverItsLimit();
    }

    /** Tells whether the application should be given traffic while its {@link #sinks} are in this state. */
    public boolean isReady(List<SinkStatus> sinks) {
        return delivery.isReady(sinks);
    }

    @Override
    public long getWritten() {
        return sum(SinkStatus::written);
    }

    @Override
    public long getDropped() {
        return delivery.dropped() + sum(SinkStatus::dropped);
    }

    @Override
    public long getFailed() {
        return sum(SinkStatus::failed);
    }

    @Override
    public long getQueueDepth() {
        return delivery.queueDepth();
    }

    @Override
    public Map<String, Long> getLag() {
        return sinks().stream().collect(Collectors.toMap(SinkStatus::name, SinkStatus::lag));
    }

    @Override
    public Map<String, String> getFailing() {
        return sinks().stream()
                .filter(sink -> sink.failure() != null)
                .collect(Collectors.toMap(SinkStatus::name, SinkStatus::failure));
    }

    private long sum(ToLongFunction<SinkStatus> counter) {
        return sinks().stream().mapToLong(counter).sum();
    }
}
