package dev.counterfoil.benchmarks;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A benchmark whose contenders take turns within one fork, an iteration each. A shared machine changes its speed from
 * one second to the next, and in this way each change falls on all of them alike.
 *
 * <p>The numbers of warm-up and measured iterations must be multiples of the number of contenders.
 */
@State(Scope.Benchmark)
public abstract class Contest {
    private final int contenders;

    /** The index of the contender whose turn it is. */
    int turn = -1;

    Contest(int contenders) {
        this.contenders = contenders;
    }

    @Setup(Level.Iteration)
    public void nextTurn() {
        turn = (turn + 1) % contenders;
    }
}
