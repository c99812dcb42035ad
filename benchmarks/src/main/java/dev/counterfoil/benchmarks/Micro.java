package dev.counterfoil.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and prints each of Counterfoil's figures beside its peer's. */
public final class Micro {
    private static final int ROUNDS = 3;
    private static final String LOG = "benchmarks/target/jmh.log";

    private final List<RunResult> results = new ArrayList<>();

    private Micro() {}

    public static void main(String[] arguments) throws RunnerException, InterruptedException, ExecutionException {
        Options options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch")
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(500))
                .addProfiler(Cost.class)
                .shouldFailOnError(true)
                .output(LOG)
                .build();
        Micro micro = new Micro();
        // Whole rounds rather than forks in a row, so that a slow minute of the machine falls on every contender.
        for (int round = 1; round <= ROUNDS; round++) {
            System.err.println("Round " + round + " of " + ROUNDS + "; JMH writes to " + LOG);
            micro.results.addAll(new Runner(options).run());
        }
        micro.print();
        System.out.println();
        Paired.print();
    }

    private void print() {
        System.out.println("| added by auditing | Counterfoil | peer | | ratio |\n|---|---|---|---|---|");
        for (int size : List.of(1024, 32_768)) {
            String title = "HTTP, " + size / 1024 + " KiB, ";
            row(
                    title + "CPU",
                    Cost.CPU,
                    http("counterfoil", size, Cost.CPU),
                    "Logbook",
                    http("logbook", size, Cost.CPU));
            row(
                    title + "allocation",
                    Cost.BYTES,
                    http("counterfoil", size, Cost.BYTES),
                    "Logbook",
                    http("logbook", size, Cost.BYTES));
            row(
                    title + "on the request's thread",
                    Cost.CALLER,
                    http("counterfoil", size, Cost.CALLER),
                    "`LoggingFeature`",
                    http("jersey", size, Cost.CALLER));
        }
        for (String run : List.of("order 1024", "order 32768", "prose 1024", "prose 32768")) {
            String title = "Masking alone, " + run.replace(" 1024", ", 1 KiB").replace(" 32768", ", 32 KiB");
            row(title, Cost.CPU, best("counterfoil", run, Cost.CPU), "json-masker", best("jsonMasker", run, Cost.CPU));
        }
        row("`@Audited` call, CPU", Cost.CPU, call("counterfoil"), "Yasson interceptor", call("yasson"));
    }

    private static void row(String title, String measure, double ours, String peer, double theirs) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.2f |%n",
                title,
                format(measure, ours),
                peer,
                format(measure, theirs),
                ours / theirs);
    }

    private static String format(String measure, double value) {
        return String.format(
                Locale.ROOT,
                Math.abs(value) < 10_000 ? "%.2f %s" : "%.0f %s",
                value / 1000,
                measure.equals(Cost.BYTES) ? "kB" : "µs");
    }

    private double http(String contender, int size, String measure) {
        return best("exchange", contender + " " + size, measure) - best("exchange", "none " + size, measure);
    }

    private double call(String contender) {
        return best("call", contender, Cost.CPU) - best("call", "none", Cost.CPU);
    }

    /** A shared machine only ever adds time, so the best iteration is the one that it disturbed least. */
    private double best(String method, String run, String measure) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + method)
                        && result.getParams().getParam("run").equals(run))
                .flatMap(result -> result.getAggregatedResult().getIterationResults().stream())
                .mapToDouble(iteration -> requireNonNull(
                                iteration.getSecondaryResults().get(measure))
                        .getScore())
                .min()
                .orElseThrow();
    }
}
