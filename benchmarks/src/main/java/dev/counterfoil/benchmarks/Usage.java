package dev.counterfoil.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The CPU time and allocation of each Java thread, up to a moment or over a period. Unlike the time on a clock, these
 * hold up when other programs share the cores.
 *
 * @param processNanos the whole process's CPU time, with the collector and the compiler; it moves in coarse steps
 */
record Usage(Map<Long, OfThread> threads, long processNanos) {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    /** What one thread has used. */
    record OfThread(String name, long nanos, long bytes) {}

    static Usage now() {
        long[] ids = THREADS.getAllThreadIds();
        ThreadInfo[] infos = THREADS.getThreadInfo(ids);
        long[] nanos = THREADS.getThreadCpuTime(ids);
        long[] bytes = THREADS.getThreadAllocatedBytes(ids);
        Map<Long, OfThread> threads = new HashMap<>();
        for (int k = 0; k < ids.length; k++) {
            if (infos[k] != null && nanos[k] >= 0 && bytes[k] >= 0) {
                threads.put(ids[k], new OfThread(infos[k].getThreadName(), nanos[k], bytes[k]));
            }
        }
        return new Usage(threads, SYSTEM.getProcessCpuTime());
    }

    /** Returns what was used since an earlier moment. A thread that has ended is left out: a writer ends only when idle. */
    Usage since(Usage earlier) {
        Map<Long, OfThread> used = new HashMap<>();
        threads.forEach((id, now) -> {
            OfThread then = earlier.threads.getOrDefault(id, new OfThread(now.name, 0, 0));
            used.put(id, new OfThread(now.name, now.nanos - then.nanos, now.bytes - then.bytes));
        });
        return new Usage(used, processNanos - earlier.processNanos);
    }

    long nanos() {
        return nanos(name -> true);
    }

    long nanos(Predicate<String> threadName) {
        return threads.values().stream()
                .filter(thread -> threadName.test(thread.name))
                .mapToLong(OfThread::nanos)
                .sum();
    }

    long bytes() {
        return threads.values().stream().mapToLong(OfThread::bytes).sum();
    }
}
