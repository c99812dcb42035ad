package dev.counterfoil.internal.capture.change;

import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.policy.PackageSelection;
import dev.counterfoil.internal.policy.PolicyKeys;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Knows which entities are audited, and begins the records of each transaction. */
public final class ChangeRecorder {

    private final Recorder recorder;
    private final Delivery delivery;
    private final Options options;
    private final Map<String, Boolean> selected = new ConcurrentHashMap<>();

    public ChangeRecorder(Recorder recorder, Delivery delivery, Options options) {
        this.recorder = recorder;
        this.delivery = delivery;
        this.options = options;
    }

    /** The entities that the settings add to the annotated ones, and whether all delivery is durable. */
    public record Options(PackageSelection selection, boolean durable) {
        public static Options from(Settings settings) {
            return new Options(
                    new PackageSelection(
                            settings.get(PolicyKeys.ENTITIES), settings.get(PolicyKeys.ENTITIES_EXCLUDE), List.of()),
                    settings.get(PolicyKeys.DELIVERY) == PolicyKeys.Guarantee.DURABLE);
        }
    }

    public Recorder recorder() {
        return recorder;
    }

    /** Tells whether a change of this entity, made on this thread now, is to be recorded. */
    public boolean audits(EntityType type) {
        return (type.annotated() || selected.computeIfAbsent(type.javaType().getName(), options.selection()::covers))
                && !recorder.isMuted();
    }

    /** Begins the records of a transaction, whose end the caller must report. */
    public ChangeTransaction begin() {
        return new ChangeTransaction(recorder, delivery, options.durable());
    }
}
