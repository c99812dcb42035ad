package dev.counterfoil.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and prints each of Counterfoil's figures beside its peer's. */
public final class Micro {
    private static final TimeValue TURN = TimeValue.milliseconds(250);
    private static final String LOG = "benchmarks/target/jmh.log";

    private final Collection<RunResult> results;

    private Micro(Collection<RunResult> results) {
        this.results = results;
    }

    public static void main(String[] arguments) throws RunnerException {
        Options options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(2)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch")
                .warmupTime(TURN)
                .measurementTime(TURN)
                .addProfiler(Cost.class)
                .shouldFailOnError(true)
                .output(LOG)
                .build();
        System.err.println("JMH writes to " + LOG);
        new Micro(new Runner(options).run()).print();
    }

    private void print() {
        System.out.println("| added by auditing | Counterfoil | peer | | ratio |\n|---|---|---|---|---|");
        for (String run : List.of("order 1024", "order 32768", "prose 1024", "prose 32768")) {
            String title = "Masking alone, " + run.replace(" 1024", ", 1 KiB").replace(" 32768", ", 32 KiB");
            row(title, Cost.CPU, "json-masker", figures("mask", run, Masking.CONTENDERS, Cost.CPU));
        }
        row(
                "`@Audited` call, CPU",
                Cost.CPU,
                "Yasson interceptor",
                added(figures("call", "order", AuditedCalls.CONTENDERS, Cost.CPU)));
    }

    private static ToDoubleFunction<String> added(ToDoubleFunction<String> figures) {
        return contender -> figures.applyAsDouble(contender) - figures.applyAsDouble("none");
    }

    private static void row(String title, String measure, String peer, ToDoubleFunction<String> figures) {
        double ours = figures.applyAsDouble("Counterfoil");
        double theirs = figures.applyAsDouble(peer);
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

    /** Gives each contender's mean over its turns in all forks. */
    private ToDoubleFunction<String> figures(String method, String run, List<String> contenders, String measure) {
        List<Double> turns = results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + method)
                        && result.getParams().getParam("run").equals(run))
                .flatMap(result -> result.getBenchmarkResults().stream())
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(turn ->
                        requireNonNull(turn.getSecondaryResults().get(measure)).getScore())
                .toList();
        return contender -> IntStream.range(0, turns.size())
                .filter(index -> contenders.get(index % contenders.size()).equals(contender))
                .mapToDouble(turns::get)
                .average()
                .orElseThrow();
    }
}
