package dev.counterfoil.test;

import static org.awaitility.Awaitility.await;

/** Orders work after an assertion has begun to wait. */
final class Threads {
    private Threads() {}

    /** Runs a task on a new thread as soon as the calling thread waits. */
    static Thread onceThisOneWaits(Runnable task) {
        Thread caller = Thread.currentThread();
        Thread thread = new Thread(() -> {
            await().until(() -> caller.getState() == Thread.State.TIMED_WAITING);
            task.run();
        });
        thread.start();
        return thread;
    }
}
