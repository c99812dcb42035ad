package dev.counterfoil.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.benchmarks.DocumentSet.Document;
import dev.counterfoil.jaxrs.AuditFeature;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glassfish.jersey.server.ResourceConfig;

/**
 * Measures differences that are smaller than the drift from one second to the next. The set-ups take turns within one JVM, a
 * millisecond or so each, and every turn is compared with a turn of plain Jersey next to it. Instances of
 * plain Jersey differ too, and the second of two turns is the faster, so chance picks both the instance and the order.
 */
public final class Paired {
    private static final Duration WARM_UP = Duration.ofSeconds(40);
    private static final Duration MEASURED = Duration.ofSeconds(60);
    private static final int INSTANCES = 24;
    private static final int SMALL = 1024;
    private static final int LARGE = 256 * 1024;

    private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private final List<InProcessJersey> plain = instances(ResourceConfig::new);
    private final List<Setup> setups = new ArrayList<>();

    /** One way of configuring Counterfoil, with what it added in each turn. */
    private record Setup(
            String title,
            Document document,
            Counterfoil trail,
            List<InProcessJersey> jerseys,
            List<Double> nanos,
            List<Double> bytes) {}

    private record Spent(double nanos, double bytes) {}

    private Paired() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Paired run = new Paired();
        run.add("Auditing off", SMALL, Map.of("counterfoil.enabled", "false"));
        run.add("Empty hooks", SMALL, Map.of("counterfoil.enabled", "false"), trail -> new EmptyHooks());
        run.add("Excluded path", SMALL, Map.of("counterfoil.http.exclude", "/echo/**"));
        Stream.of(16, 160)
                .forEach(n ->
                        run.add("Body limit " + n + " KiB", LARGE, Map.of("counterfoil.body.max-bytes", n + "KiB")));
        Stream.of(100, 1000)
                .forEach(n ->
                        run.add(n + " mask names", SMALL, Map.of("counterfoil.mask.keys", String.join(",", words(n)))));
        Stream.of(10, 100).forEach(n -> run.add(n + " rules, none of which applies", SMALL, rules(n)));

        run.takeTurns(RunLength.warmUp(WARM_UP));
        run.setups.forEach(setup -> Stream.of(setup.nanos(), setup.bytes()).forEach(List::clear));
        run.takeTurns(RunLength.measured(MEASURED));

        System.out.println("| added to an exchange | CPU | allocation |\n|---|---|---|");
        for (Setup setup : run.setups) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.2f µs | %,d B |%n",
                    setup.title(),
                    Statistics.median(setup.nanos()) / 1000,
                    Math.round(Statistics.median(setup.bytes())));
            setup.trail().close();
        }
    }

    private void add(String title, int size, Map<String, String> settings) {
        add(title, size, settings, AuditFeature::new);
    }

    private void add(String title, int size, Map<String, String> settings, Function<Counterfoil, Object> provider) {

        // With more writers, one could begin and end between two readings.
        Counterfoil.Builder builder =
                InProcessJersey.counterfoil().sink(new Tally()).set("counterfoil.queue.writers", "1");
        settings.forEach(builder::set);
        Counterfoil trail = builder.build();

        List<InProcessJersey> jerseys = instances(() -> new ResourceConfig().register(provider.apply(trail)));
        setups.add(new Setup(
                title,
                DocumentSet.order(size).documents().get(0),
                trail,
                jerseys,
                new ArrayList<>(),
                new ArrayList<>()));
    }

    private static List<InProcessJersey> instances(Supplier<ResourceConfig> providers) {
        return Stream.generate(() -> new InProcessJersey(providers.get()))
                .limit(INSTANCES)
                .toList();
    }

    private void takeTurns(Duration time) throws InterruptedException, ExecutionException {
        long[] all = threads.getAllThreadIds();
        for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; ) {
            for (Setup setup : setups) {

                boolean plainFirst = ThreadLocalRandom.current().nextBoolean();
                Spent first = turn(plainFirst ? plain : setup.jerseys(), setup, all);
                Spent second = turn(plainFirst ? setup.jerseys() : plain, setup, all);
                int sign = plainFirst ? 1 : -1;
                setup.nanos().add(sign * (second.nanos() - first.nanos()));
                setup.bytes().add(sign * (second.bytes() - first.bytes()));
            }
        }
    }

    /** The first exchanges of a turn only bring its data back into the processor's caches. */
    private Spent turn(List<InProcessJersey> jerseys, Setup setup, long[] all)
            throws InterruptedException, ExecutionException {
        InProcessJersey jersey = jerseys.get(ThreadLocalRandom.current().nextInt(INSTANCES));
        int exchanges = setup.document().bytes().length <= SMALL ? 100 : 4;
        run(jersey, setup, exchanges / 2);
        long nanos = -Arrays.stream(threads.getThreadCpuTime(all)).sum();
        long bytes = -Arrays.stream(threads.getThreadAllocatedBytes(all)).sum();
        run(jersey, setup, exchanges);
        nanos += Arrays.stream(threads.getThreadCpuTime(all)).sum();
        bytes += Arrays.stream(threads.getThreadAllocatedBytes(all)).sum();
        return new Spent((double) nanos / exchanges, (double) bytes / exchanges);
    }

    private static void run(InProcessJersey jersey, Setup setup, int exchanges)
            throws InterruptedException, ExecutionException {
        for (int i = 0; i < exchanges; i++) {
            jersey.exchange(setup.document());
        }
        InProcessJersey.drain(setup.trail());
    }

    private static Map<String, String> rules(int count) {
        Map<String, String> settings = new HashMap<>(Map.of("counterfoil.rules", String.join(",", words(count))));
        words(count).forEach(rule -> settings.put("counterfoil.rule." + rule + ".path", "/" + rule + "/**"));
        return settings;
    }

    private static List<String> words(int count) {
        Random random = new Random(count);
        return Stream.generate(() -> random.ints(7, 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .limit(count)
                .toList();
    }
}
