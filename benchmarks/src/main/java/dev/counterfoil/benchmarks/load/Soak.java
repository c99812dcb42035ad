package dev.counterfoil.benchmarks.load;

import dev.counterfoil.harness.Server;
import java.io.IOException;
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

/** Ten minutes of steady load on both servers, with the live heap after each, and a count of records at the end. */
public final class Soak {
    private static final int MINUTES = 10;
    private static final int REQUESTS_A_SECOND = 500;

    private Soak() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        System.out.println("| runtime | live heap after each minute, MB | requests | records |\n|---|---|---|---|");
        ExecutorService both = Executors.newFixedThreadPool(2);
        try {
            for (Future<String> row : both.invokeAll(
                    List.<Callable<String>>of(() -> soak(Application.QUARKUS), () -> soak(Application.PAYARA)))) {
                System.out.println(row.get());
            }
        } finally {
            both.shutdownNow();
        }
    }

    private static String soak(Application application) throws IOException, InterruptedException {
        try (Target target = Target.start(
                        "soak-" + application.argument(), application.platform, application.file, Map.of());
                Connection connection = new Connection(target.server().port())) {
            StringJoiner heap = new StringJoiner(" ");
            long requests = 0;
            for (int minute = 0; minute < MINUTES; minute++) {
                long start = System.nanoTime();
                for (long i = 0; i < 60 * REQUESTS_A_SECOND; i++, requests++) {
                    LockSupport.parkNanos(start + i * 1_000_000_000 / REQUESTS_A_SECOND - System.nanoTime());
                    connection.exchange();
                }
                heap.add(String.format(Locale.ROOT, "%.1f", liveBytes(target.server()) / 1e6));
            }
            target.server().close();
            return String.format(
                    Locale.ROOT,
                    "| %s | %s | %,d | %,d |",
                    application.title,
                    heap,
                    requests,
                    target.count(Target::endsAnExchange));
        }
    }

    /** A histogram collects the garbage first, and its last number is the total. */
    private static long liveBytes(Server server) throws IOException {
        String histogram = server.diagnose("GC.class_histogram").strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }
}
