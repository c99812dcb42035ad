package dev.counterfoil.test.internal;

import io.quarkus.test.junit.callback.QuarkusTestAfterEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestBeforeEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestMethodContext;

/**
 * Collects the records of each {@code @QuarkusTest}. Some versions of Quarkus, 3.20 and 3.27 among them, run a test on a
 * copy of its instance, whose extensions JUnit never calls.
 */
public final class QuarkusCallbacks implements QuarkusTestBeforeEachCallback, QuarkusTestAfterEachCallback {
    @Override
    public void beforeEach(QuarkusTestMethodContext context) {
        RunningTest.OF_FRAMEWORK.begin();
    }

    @Override
    public void afterEach(QuarkusTestMethodContext context) {
        RunningTest.OF_FRAMEWORK.end();
    }
}
