package dev.counterfoil.benchmarks.load;

import dev.counterfoil.benchmarks.RunLength;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures throughput and latency with auditing off, {@code async} and {@code durable}. An application's servers run side by
 * side and get the load in turns, so that a slow minute of the machine falls on all of them.
 */
public final class Load {
    private static final int CONNECTIONS = 16;
    private static final Duration TURN = Duration.ofSeconds(1);

    private final String mode;
    private final Target target;
    private final LongStream.Builder latencies = LongStream.builder();
    private long requests;
    private long measuredNanos;
    private long serverNanos;

    private Load(String mode, Target target) {
        this.mode = mode;
        this.target = target;
    }

    /** Takes the names of applications, or none for all. */
    public static void main(String[] names) throws IOException, InterruptedException, ExecutionException {
        List<Application> applications = names.length == 0
                ? List.of(Application.values())
                : Stream.of(names).map(Application::named).toList();
        System.out.println(
                "| runtime | auditing | requests a second | of `off` | server's CPU a request | p50 | p99 | requests | records |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        for (Application application : applications) {
            try (Database database = application == Application.NO_DISK ? new Database() : null) {
                compare(application, database);
            }
        }
    }

    private static void compare(Application application, @Nullable Database database)
            throws IOException, InterruptedException, ExecutionException {
        List<Load> loads = new ArrayList<>();
        try {
            for (String mode : application.modes()) {
                Load load = new Load(mode, start(application, mode, database));
                loads.add(load);
                load.requests += run(load.target, RunLength.warmUp(application.warmUp)).length;
            }
            for (long left = RunLength.measured(Duration.ofSeconds(15)).dividedBy(TURN); left > 0; left--) {
                for (Load load : loads) {
                    load.takeTurn();
                }
            }
            print(application, loads, database);
        } finally {
            for (Load load : loads) {
                load.target.close();
            }
        }
    }

    private static Target start(Application application, String mode, @Nullable Database database)
            throws IOException, InterruptedException {
        Map<String, String> settings = new HashMap<>(Map.of(
                "counterfoil.enabled",
                Boolean.toString(!mode.equals("off")),
                "counterfoil.delivery",
                mode.equals("durable") ? "durable" : "async"));
        if (database != null) {
            settings.put("counterfoil.sinks", "jdbc");
            settings.put("quarkus.datasource.jdbc.url", database.url());
            settings.put("quarkus.datasource.username", Database.USER);
        }
        return Target.start(application.argument() + "-" + mode, application.platform, application.file, settings);
    }

    private void takeTurn() throws InterruptedException, ExecutionException {
        Duration cpu = target.server().cpuTime();
        long start = System.nanoTime();
        long[] nanos = run(target, TURN);
        measuredNanos += System.nanoTime() - start;
        serverNanos += target.server().cpuTime().minus(cpu).toNanos();
        requests += nanos.length;
        LongStream.of(nanos).forEach(latencies);
    }

    private static void print(Application application, List<Load> loads, @Nullable Database database)
            throws IOException {
        double unaudited = 0;
        for (Load load : loads) {
            long[] nanos = load.latencies.build().sorted().toArray();
            double rate = nanos.length * 1e9 / load.measuredNanos;
            unaudited = unaudited == 0 ? rate : unaudited;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | `%s` | %,.0f | %.2f | %.0f µs | %.1f ms | %.1f ms | %,d | %,d |%n",
                    application.title,
                    load.mode,
                    rate,
                    rate / unaudited,
                    load.serverNanos / 1e3 / nanos.length,
                    nanos[nanos.length / 2] / 1e6,
                    nanos[(int) (nanos.length * 0.99)] / 1e6,
                    load.requests,
                    load.stopAndCount(database));
        }
    }

    /** Returns how many exchanges have the record of their end. */
    private long stopAndCount(@Nullable Database database) throws IOException {
        target.server().close();
        return database == null || mode.equals("off")
                ? target.count(Target::endsAnExchange)
                : database.count("counterfoil_record WHERE kind = 'http' AND phase IS NULL");
    }

    /** Returns the latencies of connections that each send as soon as they have an answer. */
    private static long[] run(Target target, Duration time) throws InterruptedException, ExecutionException {
        long deadline = System.nanoTime() + time.toNanos();
        Callable<long[]> client = () -> {
            LongStream.Builder latencies = LongStream.builder();
            try (Connection connection = new Connection(target.server().port())) {
                while (System.nanoTime() < deadline) {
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
