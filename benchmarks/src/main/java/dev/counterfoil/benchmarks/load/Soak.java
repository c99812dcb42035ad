package dev.counterfoil.benchmarks.load;

import dev.counterfoil.benchmarks.RunLength;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Server;
import dev.counterfoil.harness.ShopVisit;
import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/**
 * Puts a steady load on both sample shops, and reports the live heap as it goes and the records at the end. Each request
 * logs in and changes the same order, so that the shop's own database does not grow.
 */
public final class Soak {
    private static final int SAMPLES = 10;
    private static final int REQUESTS_A_SECOND = 200;

    private Soak() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Duration time = RunLength.measured(Duration.ofMinutes(10));
        System.out.println("| runtime | live heap after each tenth, MB | requests | their records | entity changes |");
        System.out.println("|---|---|---|---|---|");
        List<Callable<String>> shops = List.of(
                () -> soak("Quarkus", Platform.QUARKUS, "quarkus-sample/target/quarkus-app/quarkus-run.jar", time),
                () -> soak("Payara", Platform.PAYARA, "payara-sample/target/shop.war", time));
        ExecutorService both = Executors.newFixedThreadPool(shops.size());
        try {
            for (Future<String> row : both.invokeAll(shops)) {
                System.out.println(row.get());
            }
        } finally {
            both.shutdownNow();
        }
    }

    private static String soak(String runtime, Platform platform, String application, Duration time)
            throws IOException, InterruptedException {
        try (Target target =
                Target.start("soak-" + runtime.toLowerCase(Locale.ROOT), platform, application, Map.of())) {
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            String order = ShopVisit.idOf(ShopVisit.order(client, target.server()));
            StringJoiner heap = new StringJoiner(" ");
            long requests = 1;
            for (int sample = 0; sample < SAMPLES; sample++) {
                long start = System.nanoTime();
                for (long i = 0; System.nanoTime() - start < time.toNanos() / SAMPLES; i++, requests++) {
                    LockSupport.parkNanos(start + i * 1_000_000_000 / REQUESTS_A_SECOND - System.nanoTime());
                    ShopVisit.Step step = ShopVisit.redirect(client, target.server(), order, "Town " + requests);
                    if (step.status() / 100 != 2) {
                        throw new IOException(runtime + " answered " + step);
                    }
                }
                heap.add(String.format(Locale.ROOT, "%.1f", liveBytes(target.server()) / 1e6));
            }
            target.server().close();
            return String.format(
                    Locale.ROOT,
                    "| %s | %s | %,d | %,d | %,d |",
                    runtime,
                    heap,
                    requests,
                    target.count(Target::endsAnExchange),
                    target.count(line -> line.contains("\"kind\":\"change\"")));
        }
    }

    /** A histogram collects the garbage first, and its last number is the total. */
    private static long liveBytes(Server server) throws IOException {
        String histogram = server.diagnose("GC.class_histogram").strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }
}
