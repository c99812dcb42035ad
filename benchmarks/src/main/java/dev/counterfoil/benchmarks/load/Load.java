package dev.counterfoil.benchmarks.load;

import dev.counterfoil.harness.Platform;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;

/**
 * Throughput and latency with auditing off, {@code async} and {@code durable}. The three servers run side by side and
 * get the load in turns, so that a slow minute of the machine falls on all of them.
 */
public final class Load {
    private static final int CONNECTIONS = 16;
    private static final int MAX_REQUESTS_EACH = 200_000;
    private static final List<String> MODES = List.of("off", "async", "durable");
    private static final Duration TURN = Duration.ofSeconds(2);
    private static final int TURNS = 15;

    private final Target target;
    private final LongStream.Builder latencies = LongStream.builder();
    private long requests;
    private long measuredNanos;

    private Load(Target target) {
        this.target = target;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        System.out.println(
                "| runtime | auditing | requests a second | of `off` | p50 | p99 | requests | records |\n|---|---|---|---|---|---|---|---|");
        // Under full load on two cores, the compiler needs this long.
        compare("Quarkus", Platform.QUARKUS, Duration.ofSeconds(90));
        compare("Payara", Platform.PAYARA, Duration.ofMinutes(3));
    }

    private static void compare(String runtime, Platform platform, Duration warmUp)
            throws IOException, InterruptedException, ExecutionException {
        List<Load> loads = new ArrayList<>();
        try {
            for (String mode : MODES) {
                Load load = new Load(Target.start(platform, mode));
                loads.add(load);
                load.requests += run(load.target, warmUp).length;
            }
            for (int turn = 0; turn < TURNS * loads.size(); turn++) {
                loads.get(turn % loads.size()).takeTurn();
            }
            print(runtime, loads);
        } finally {
            loads.forEach(load -> load.target.close());
        }
    }

    private void takeTurn() throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        long[] nanos = run(target, TURN);
        measuredNanos += System.nanoTime() - start;
        requests += nanos.length;
        LongStream.of(nanos).forEach(latencies);
    }

    private static void print(String runtime, List<Load> loads) throws IOException {
        double unaudited = 0;
        for (int i = 0; i < loads.size(); i++) {
            Load load = loads.get(i);
            long[] nanos = load.latencies.build().sorted().toArray();
            double rate = nanos.length * 1e9 / load.measuredNanos;
            unaudited = i == 0 ? rate : unaudited;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | `%s` | %,.0f | %.2f | %.1f ms | %.1f ms | %,d | %,d |%n",
                    runtime,
                    MODES.get(i),
                    rate,
                    rate / unaudited,
                    nanos[nanos.length / 2] / 1e6,
                    nanos[(int) (nanos.length * 0.99)] / 1e6,
                    load.requests,
                    load.target.stopAndCount());
        }
    }

    /** Returns the latencies of connections that each send as soon as they have an answer. */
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
            return all.toArray();
        } finally {
            clients.shutdownNow();
        }
    }
}
