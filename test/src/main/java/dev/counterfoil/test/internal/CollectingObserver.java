package dev.counterfoil.test.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.engine.Engine;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Joins each Counterfoil as it starts, and passes what it records to the collectors of the running tests.
 *
 * <p>The state is static because a container starts Counterfoil, before or after the test begins, and the two have no
 * other way to meet. Outside a test, no record is kept.
 */
public final class CollectingObserver implements Hooks.Observer {
    private static final List<Counterfoil> TRAILS = new CopyOnWriteArrayList<>();
    private static final List<RecordCollector> COLLECTORS = new CopyOnWriteArrayList<>();

    static void add(RecordCollector collector) {
        TRAILS.removeIf(CollectingObserver::isClosed);
        COLLECTORS.add(collector);
    }

    static void remove(RecordCollector collector) {
        COLLECTORS.remove(collector);
    }

    /** Returns those that were running when the latest test began, or have started since. */
    static List<Counterfoil> trails() {
        return List.copyOf(TRAILS);
    }

    static boolean isClosed(Counterfoil trail) {
        return trail instanceof Engine engine && engine.isClosed();
    }

    @Override
    public void onStart(Counterfoil trail) {
        TRAILS.add(trail);
    }

    @Override
    public void onBegin(Operation operation) {
        COLLECTORS.forEach(collector -> collector.onBegin(operation));
    }

    @Override
    public void onEnd(Operation operation) {
        COLLECTORS.forEach(collector -> collector.onEnd(operation));
    }

    @Override
    public void onRecord(AuditRecord record) {
        COLLECTORS.forEach(collector -> collector.onRecord(record));
    }
}
