package dev.counterfoil.test.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the collector of one test after another. */
public final class RunningTest {
    /** The test that a framework has announced by itself, past JUnit's extensions. */
    public static final RunningTest OF_FRAMEWORK = new RunningTest();

    private @Nullable RecordCollector collector;

    /** Begins to collect, from an empty trail. */
    public synchronized void begin() {
        end();
        collector = RecordCollector.open();
    }

    public synchronized void end() {
        collector().ifPresent(RecordCollector::close);
        collector = null;
    }

    /** Returns nothing between tests. */
    public synchronized Optional<RecordCollector> collector() {
        return Optional.ofNullable(collector);
    }
}
