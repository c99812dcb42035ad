package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.harness.Project;
import dev.counterfoil.jaxrs.AuditFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.function.ToDoubleFunction;
import org.glassfish.jersey.server.ResourceConfig;

/**
 * Measures how the CPU that auditing adds to an exchange is divided between threads, with a journal. Only the journal's
 * thread cannot be multiplied, so its part limits what more cores can give.
 */
public final class SerialShare {
    private static final Duration TURN = Duration.ofMillis(200);

    /** The nanoseconds that one exchange added in one round. */
    private record Round(double caller, double writers, double journal) {
        double share() {
            return journal / (caller + writers + journal);
        }
    }

    private SerialShare() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        System.out.println("| added to an echo | request's thread | writers | journal's thread | serial share |");
        System.out.println("|---|---|---|---|---|");
        Path journal = Project.emptyDirectory(Project.file("benchmarks/target/serial-share"));
        try (Counterfoil counterfoil = InProcessJersey.counterfoil()
                .set("counterfoil.sinks", "journal")
                .set("counterfoil.journal.dir", journal.toString())
                .set("counterfoil.journal.retention.max-bytes", "256MiB")
                .build()) {
            InProcessJersey plain = new InProcessJersey(new ResourceConfig());
            InProcessJersey audited = new InProcessJersey(new ResourceConfig().register(new AuditFeature(counterfoil)));
            for (DocumentSet set : List.of(DocumentSet.order(1024), DocumentSet.order(32 * 1024))) {
                takeRounds(RunLength.warmUp(Duration.ofSeconds(15)), set, plain, audited, counterfoil);
                print(set, takeRounds(RunLength.measured(Duration.ofSeconds(10)), set, plain, audited, counterfoil));
            }
        } finally {
            Project.emptyDirectory(journal);
        }
    }

    private static List<Round> takeRounds(
            Duration time, DocumentSet set, InProcessJersey plain, InProcessJersey audited, Counterfoil counterfoil)
            throws InterruptedException, ExecutionException {
        String caller = Thread.currentThread().getName();
        List<Round> rounds = new ArrayList<>();
        for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; ) {
            Usage start = Usage.now();
            double plainExchanges = plain.exchangeFor(TURN.dividedBy(4), set);
            Usage between = Usage.now();
            double exchanges = audited.exchangeFor(TURN, set);
            InProcessJersey.drain(counterfoil);
            Usage used = Usage.now().since(between);
            rounds.add(new Round(
                    used.nanos(caller::equals) / exchanges
                            - between.since(start).nanos(caller::equals) / plainExchanges,
                    used.nanos(name -> name.startsWith("counterfoil-writer")) / exchanges,
                    used.nanos("counterfoil-sink-journal"::equals) / exchanges));
        }
        return rounds;
    }

    private static void print(DocumentSet set, List<Round> rounds) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f µs | %.1f µs | %.1f µs | %.2f |%n",
                set.title(),
                median(rounds, Round::caller) / 1e3,
                median(rounds, Round::writers) / 1e3,
                median(rounds, Round::journal) / 1e3,
                median(rounds, Round::share));
    }

    private static double median(List<Round> rounds, ToDoubleFunction<Round> measure) {
        return Statistics.median(rounds.stream().map(measure::applyAsDouble).toList());
    }
}
