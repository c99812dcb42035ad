package dev.counterfoil.benchmarks.load;

import dev.counterfoil.harness.Platform;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;

/** Throughput and latency with auditing off, {@code async} and {@code durable}. */
public final class Load {
    private static final int CONNECTIONS = 16;
    private static final int MAX_REQUESTS_EACH = 100_000;
    private static final Duration WARM_UP = Duration.ofSeconds(80);
    private static final Duration MEASURED = Duration.ofSeconds(10);

    private Load() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        System.out.println(
                "| runtime | auditing | requests a second | of `off` | p50 | p99 | requests | records |\n|---|---|---|---|---|---|---|---|");
        for (Platform platform : List.of(Platform.QUARKUS, Platform.PAYARA)) {
            double unaudited = 0;
            for (String mode : List.of("off", "async", "durable")) {
                try (Target target = Target.start(platform, mode)) {
                    long earlier = run(target, WARM_UP).length;
                    long start = System.nanoTime();
                    long[] nanos = run(target, MEASURED);
                    double rate = nanos.length * 1e9 / (System.nanoTime() - start);
                    unaudited = mode.equals("off") ? rate : unaudited;
                    System.out.printf(
                            Locale.ROOT,
                            "| %s | `%s` | %,.0f | %.2f | %.1f ms | %.1f ms | %,d | %,d |%n",
                            platform == Platform.PAYARA ? "Payara" : "Quarkus",
                            mode,
                            rate,
                            rate / unaudited,
                            nanos[nanos.length / 2] / 1e6,
                            nanos[(int) (nanos.length * 0.99)] / 1e6,
                            earlier + nanos.length,
                            target.stopAndCount());
                }
            }
        }
    }

    /** Returns the latencies, sorted, of connections that each send as soon as they have an answer. */
    private static long[] run(Target target, Duration time) throws InterruptedException, ExecutionException {
        long deadline = System.nanoTime() + time.toNanos();
        Callable<long[]> client = () -> {
            LongStream.Builder latencies = LongStream.builder();
            try (Connection connection = new Connection(target.server().port())) {
                for (int sent = 0; sent < MAX_REQUESTS_EACH && System.nanoTime() < deadline; sent++) {
                    long start = System.nanoTime();
                    connection.exchange();
                    latencies.add(System.nanoTime() - start);
                }
            }
            return latencies.build().toArray();
        };
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            LongStream all = LongStream.empty();
            for (Future<long[]> latencies : clients.invokeAll(Collections.nCopies(CONNECTIONS, client))) {
                all = LongStream.concat(all, LongStream.of(latencies.get()));
            }
            return all.sorted().toArray();
        } finally {
            clients.shutdownNow();
        }
    }
}
