package dev.counterfoil.internal.delivery;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** Lets threads go one at a time, in the order of their numbers. Every number must pass its turn on, whatever happens. */
final class Turns {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition passed = lock.newCondition();
    private long current;

    /** Returns when it is a number's turn, which it stays until {@link #pass}. */
    void await(long number) {
        lock.lock();
        try {
            while (current != number) {
                passed.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    void pass() {
        lock.lock();
        try {
            current++;
            passed.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
