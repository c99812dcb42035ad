package dev.counterfoil.internal.engine;

import dev.counterfoil.internal.capture.context.Mdc;
import dev.counterfoil.internal.capture.http.HttpKeys;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.delivery.DeliveryKeys;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.log.LogSink;
import dev.counterfoil.internal.mask.MaskKeys;
import dev.counterfoil.internal.policy.PolicyKeys;
import dev.counterfoil.internal.snapshot.SnapshotKeys;
import java.util.List;
import java.util.stream.Stream;

/** The keys of Counterfoil as a whole, and the list of all others. */
public final class EngineKeys {
    public static final Key<Boolean> ENABLED = Key.of("counterfoil.enabled", "true", Format.flag());

    static final Key<String> SERVICE = Key.of("counterfoil.service.name", Format.text());
    static final Key<String> NODE = Key.of("counterfoil.service.node.name", Format.text());

    /** Read by the Quarkus extension. */
    private static final Key<String> JSON_FIELD = Key.of("counterfoil.log.json-field", Format.text());

    /** Every key but those of rules and of sinks in other artifacts. */
    public static final List<Key<?>> ALL = Stream.of(
                    List.<Key<?>>of(ENABLED, SERVICE, NODE, LogSink.FORMAT, JSON_FIELD, Mdc.ENTRIES),
                    PolicyKeys.ALL,
                    HttpKeys.ALL,
                    MaskKeys.ALL,
                    SnapshotKeys.ALL,
                    DeliveryKeys.ALL,
                    JournalKeys.ALL)
            .flatMap(List::stream)
            .toList();

    private EngineKeys() {}
}
