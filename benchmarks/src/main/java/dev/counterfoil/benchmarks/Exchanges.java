package dev.counterfoil.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.jaxrs.AuditFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.ToDoubleFunction;
import org.glassfish.jersey.server.ResourceConfig;

/**
 * Measures what each logger adds to an echo through Jersey, for each set of documents. In a round, every set is sent
 * through every contender in random order, so that a slow moment of the machine falls on all of them alike.
 */
public final class Exchanges {
    private static final Duration TURN = Duration.ofMillis(25);

    private enum Contender {
        NONE,
        COUNTERFOIL,
        LOGBOOK,
        LOGGING_FEATURE
    }

    /** What one exchange cost in one turn. */
    private record Cost(double nanos, double callerNanos, double processNanos, double bytes) {}

    private record Row(DocumentSet set, List<Map<Contender, Cost>> rounds) {
        /** Returns the median over the rounds of what a contender adds. */
        double added(Contender contender, ToDoubleFunction<Cost> measure) {
            return Statistics.median(differences(contender, measure));
        }

        /** Collections are rare and large, so a median would leave them out. */
        double addedToProcess(Contender contender) {
            return differences(contender, Cost::processNanos).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }

        private List<Double> differences(Contender contender, ToDoubleFunction<Cost> measure) {
            return rounds.stream()
                    .map(round -> measure.applyAsDouble(round.get(contender))
                            - measure.applyAsDouble(round.get(Contender.NONE)))
                    .toList();
        }
    }

    private record Server(InProcessJersey jersey, Tally tally) {}

    private final Map<Contender, Server> servers = new EnumMap<>(Contender.class);
    private final Counterfoil counterfoil;
    private final List<Row> rows;

    private Exchanges(List<DocumentSet> sets) {
        Tally ours = new Tally();
        counterfoil = InProcessJersey.counterfoil().sink(ours).build();
        rows = sets.stream().map(set -> new Row(set, new ArrayList<>())).toList();
        for (Contender contender : Contender.values()) {
            Tally tally = contender == Contender.COUNTERFOIL ? ours : new Tally();
            ResourceConfig providers = switch (contender) {
                case NONE -> new ResourceConfig();
                case COUNTERFOIL -> new ResourceConfig().register(new AuditFeature(counterfoil));
                case LOGBOOK -> new ResourceConfig().register(Peers.logbook(tally));
                case LOGGING_FEATURE -> new ResourceConfig().register(Peers.loggingFeature(tally));
            };
            servers.put(contender, new Server(new InProcessJersey(providers), tally));
        }
    }

    /** Takes folders of documents, or none for the project's own. */
    public static void main(String[] folders) throws IOException, InterruptedException, ExecutionException {
        List<DocumentSet> sets = new ArrayList<>(List.of(DocumentSet.order(1024), DocumentSet.order(32 * 1024)));
        for (String folder : folders.length == 0 ? List.of("benchmarks/documents") : List.of(folders)) {
            sets.addAll(DocumentSet.under(Path.of(folder)));
        }
        Exchanges run = new Exchanges(sets);
        try {
            run.takeRounds(RunLength.warmUp(Duration.ofSeconds(40)));
            run.rows.forEach(row -> row.rounds.clear());
            run.takeRounds(RunLength.measured(Duration.ofSeconds(60)));
            run.print();
        } finally {
            run.counterfoil.close();
        }
    }

    private void takeRounds(Duration time) throws InterruptedException, ExecutionException {
        List<Contender> order = new ArrayList<>(servers.keySet());
        long end = System.nanoTime() + time.toNanos();
        do {
            for (Row row : rows) {
                Collections.shuffle(order);
                Map<Contender, Cost> round = new EnumMap<>(Contender.class);
                for (Contender contender : order) {
                    round.put(contender, takeTurn(contender, row.set));
                }
                row.rounds.add(round);
            }
        } while (System.nanoTime() < end);
    }

    /** The queue is drained within the turn, so that the writers' work is counted. */
    private Cost takeTurn(Contender contender, DocumentSet set) throws InterruptedException, ExecutionException {
        Server server = requireNonNull(servers.get(contender));
        Usage before = Usage.now();
        double exchanges = server.jersey.exchangeFor(TURN, set);
        InProcessJersey.drain(counterfoil);
        Usage used = Usage.now().since(before);
        check(contender, server, set.documents().get(set.documents().size() - 1).bytes().length);
        return new Cost(
                used.nanos() / exchanges,
                used.nanos(Thread.currentThread().getName()::equals) / exchanges,
                used.processNanos() / exchanges,
                used.bytes() / exchanges);
    }

    /** Logbook drops the white space of JSON, which can be most of a document. */
    private static void check(Contender contender, Server server, int lastSize) {
        long exchanges = server.jersey.exchanges();
        switch (contender) {
            case NONE -> server.tally.check(0, 0, true);
            case COUNTERFOIL -> server.tally.check(1 + exchanges, lastSize, true);
            case LOGBOOK -> server.tally.check(2 * exchanges, lastSize / 4, true);
            case LOGGING_FEATURE -> server.tally.check(2 * exchanges, lastSize / 2, false);
        }
    }

    private void print() {
        System.out.println("| added to an echo | mean size | Counterfoil | Logbook | ratio | with the collector |");
        System.out.println("|---|---|---|---|---|---|");
        for (Row row : rows) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f kB | %s | %.2f |%n",
                    row.set.title(),
                    row.set.meanBytes() / 1e3,
                    beside(row, Contender.LOGBOOK, Cost::nanos, "µs"),
                    row.addedToProcess(Contender.COUNTERFOIL) / row.addedToProcess(Contender.LOGBOOK));
        }
        System.out.println(
                "\n| added to an echo | allocation | Logbook's | ratio | request's thread | `LoggingFeature`'s | ratio |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Row row : rows) {
            System.out.printf(
                    "| %s | %s | %s |%n",
                    row.set.title(),
                    beside(row, Contender.LOGBOOK, Cost::bytes, "kB"),
                    beside(row, Contender.LOGGING_FEATURE, Cost::callerNanos, "µs"));
        }
        System.out.println("\nMedians of " + rows.get(0).rounds.size() + " rounds.");
    }

    private static String beside(Row row, Contender peer, ToDoubleFunction<Cost> measure, String unit) {
        double ours = row.added(Contender.COUNTERFOIL, measure);
        double theirs = row.added(peer, measure);
        return String.format(
                Locale.ROOT, "%.1f %s | %.1f %s | %.2f", ours / 1e3, unit, theirs / 1e3, unit, ours / theirs);
    }
}
