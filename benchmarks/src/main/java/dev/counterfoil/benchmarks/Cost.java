package dev.counterfoil.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Measures CPU time and allocation over all threads, since moving work to a writer does not remove it. */
public final class Cost implements InternalProfiler {
    static final String CPU = "cpu";
    static final String CALLER = "caller";
    static final String BYTES = "bytes";

    private Map<String, Long> before = Map.of();

    @Override
    public String getDescription() {
        return "CPU time of the process and of the calling thread, and allocation by all threads";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        before = sample();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        double operations = (double) result.getMetadata().getAllOps();
        return sample().entrySet().stream()
                .map(after -> new ScalarResult(
                        after.getKey(),
                        (after.getValue() - before.getOrDefault(after.getKey(), 0L)) / operations,
                        after.getKey().equals(BYTES) ? "B/op" : "ns/op",
                        AggregationPolicy.AVG))
                .toList();
    }

    private static Map<String, Long> sample() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long caller = Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().contains("jmh-worker"))
                .mapToLong(thread -> threads.getThreadCpuTime(thread.getThreadId()))
                .sum();
        return Map.of(
                CPU,
                        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                                .getProcessCpuTime(),
                CALLER, caller,
                BYTES,
                        Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                                .sum());
    }
}
