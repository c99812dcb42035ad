package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.time.Duration;
import java.util.List;

/** The keys that decide where records go and how long anything waits for them. */
public final class DeliveryKeys {
    public static final Key<List<String>> SINKS =
            Key.of("counterfoil.sinks", "log", Format.text().list());
    public static final Key<Long> QUEUE_BYTES =
            Key.of("counterfoil.queue.max-bytes", "16MiB", Format.size(1024, 1L << 34));
    public static final Key<Duration> DURABLE_TIMEOUT = Key.of("counterfoil.durable.timeout", "5s", Format.duration());

    static final Key<Duration> QUEUE_WAIT = Key.of("counterfoil.queue.max-wait", "100ms", Format.duration());
    static final Key<Integer> WRITERS = Key.of("counterfoil.queue.writers", Format.number(1, 64));
    static final Key<Duration> SHUTDOWN_TIMEOUT = Key.of("counterfoil.shutdown.timeout", "10s", Format.duration());
    static final Key<Boolean> IGNORE_ASYNC_FAILURES =
            Key.of("counterfoil.health.ignore-async-failures", "false", Format.flag());

    public static final List<Key<?>> ALL =
            List.of(SINKS, QUEUE_BYTES, QUEUE_WAIT, WRITERS, DURABLE_TIMEOUT, SHUTDOWN_TIMEOUT, IGNORE_ASYNC_FAILURES);

    private DeliveryKeys() {}
}
