package dev.counterfoil.benchmarks.entities;

import dev.counterfoil.Counterfoil;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;

/**
 * Prints what Envers and Counterfoil each add to a transaction. The contenders take turns in one JVM, and each figure is
 * the median, over the rounds, of the difference from no auditing in the same round. Counterfoil writes to a journal.
 */
public final class Transactions {

    private static final List<Contender> CONTENDERS = List.of(Contender.values());

    private static final int ROUNDS = 21;
    private static final int ROWS_IN_A_TURN = 200;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Counterfoil counterfoil;
    private long expectedRecords;

    /** Microseconds for one transaction: on the clock, and of CPU on its own thread and on all Java threads. */
    private record Cost(double clock, double caller, double all) {}

    private Transactions(Counterfoil counterfoil) {
        this.counterfoil = counterfoil;
    }

    public static void main(String[] arguments) throws IOException, SQLException {
        Logger.getLogger("").setLevel(Level.SEVERE);
        Path journal = Files.createTempDirectory("counterfoil-benchmark");
        try (Counterfoil counterfoil = Counterfoil.builder()
                        .set("counterfoil.sinks", "journal")
                        .set("counterfoil.journal.dir", journal.toString())
                        .build();
                EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                        .setServerConfig("listen_addresses", "127.0.0.1")
                        // The tables fill and empty, and all contenders must keep the same plans.
                        .setServerConfig("enable_seqscan", "off")
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
                Connection admin = postgres.getPostgresDatabase().getConnection();
                Statement sql = admin.createStatement()) {
            Transactions run = new Transactions(counterfoil);
            System.out.println(
                    "| database | transaction | measure | without | Envers adds | Counterfoil adds | ratio |");
            System.out.println("|---|---|---|---|---|---|---|");
            for (Contender contender : CONTENDERS) {
                sql.execute("create schema of_" + contender);
            }
            String server = "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres?user=postgres";
            for (int rows : List.of(1, 100)) {
                // In memory, the rows that Envers adds cost no round trip and no log: its best case.
                run.compare("H2", contender -> "jdbc:h2:mem:" + contender, rows, 200);
                run.compare("PostgreSQL", contender -> server + "&currentSchema=of_" + contender, rows, 30);
            }
            run.checkJournal(journal);
        } finally {
            try (Stream<Path> files = Files.walk(journal)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Each round inserts rows, updates them and deletes them, so many in each transaction. */
    private void compare(String database, Function<Contender, String> url, int rows, int warmUpRounds) {
        List<SessionFactory> factories = CONTENDERS.stream()
                .map(contender -> contender.open(url.apply(contender)))
                .toList();
        List<String> steps = List.of("Insert", "Update", "Delete");
        Cost[][][] costs = new Cost[steps.size()][factories.size()][ROUNDS];
        for (int round = -warmUpRounds; round < ROUNDS; round++) {
            for (int step = 0; step < steps.size(); step++) {
                for (int turn = 0; turn < factories.size(); turn++) {
                    int contender = Math.floorMod(round + turn, factories.size());
                    costs[step][contender][Math.max(0, round)] =
                            measure(transaction(factories.get(contender), step, rows), ROWS_IN_A_TURN / rows);
                }
                expectedRecords += ROWS_IN_A_TURN;
            }
            factories.get(CONTENDERS.indexOf(Contender.ENVERS)).inTransaction(session -> {
                // Emptied, so that Envers never pays for a large index.
                check(
                        session.createNativeMutationQuery("delete from Customer_AUD")
                                .executeUpdate(),
                        3L * ROWS_IN_A_TURN);
                session.createNativeMutationQuery("delete from REVINFO").executeUpdate();
            });
        }
        factories.forEach(SessionFactory::close);
        for (int step = 0; step < steps.size(); step++) {
            String name = database + " | " + steps.get(step) + " " + rows + (rows == 1 ? " row" : " rows");
            print(name, "Clock", costs[step], Cost::clock);
            print(name, "CPU, its thread", costs[step], Cost::caller);
            print(name, "CPU, all threads", costs[step], Cost::all);
        }
    }

    private static IntConsumer transaction(SessionFactory factory, int step, int rows) {
        return number -> factory.inTransaction(session -> {
            for (long id = (long) number * rows; id < (number + 1L) * rows; id++) {
                if (step == 0) {
                    Customer customer = new Customer();
                    customer.id = id;
                    session.persist(customer);
                } else if (step == 1) {
                    Customer customer = session.find(Customer.class, id);
                    customer.city = "Bergen";
                    customer.credit = BigDecimal.valueOf(id + 1, 2);
                } else {
                    session.remove(session.find(Customer.class, id));
                }
            }
        });
    }

    private Cost measure(IntConsumer transaction, int count) {
        long all = allThreads();
        long caller = THREADS.getCurrentThreadCpuTime();
        long clock = System.nanoTime();
        IntStream.range(0, count).forEach(transaction);
        clock = System.nanoTime() - clock;
        caller = THREADS.getCurrentThreadCpuTime() - caller;
        if (!counterfoil.flush(Duration.ofMinutes(1))) {
            throw new IllegalStateException("Records were dropped");
        }
        double scale = 1000.0 * count;
        return new Cost(clock / scale, caller / scale, (allThreads() - all) / scale);
    }

    private static long allThreads() {
        return Arrays.stream(THREADS.getAllThreadIds())
                .map(THREADS::getThreadCpuTime)
                .filter(nanos -> nanos > 0)
                .sum();
    }

    private static void print(String name, String measure, Cost[][] costs, ToDoubleFunction<Cost> value) {
        Cost[] none = costs[CONTENDERS.indexOf(Contender.NONE)];
        List<Double> added = new ArrayList<>();
        for (Cost[] own : costs) {
            added.add(median(IntStream.range(0, ROUNDS)
                    .mapToDouble(round -> value.applyAsDouble(own[round]) - value.applyAsDouble(none[round]))
                    .toArray()));
        }
        double envers = added.get(CONTENDERS.indexOf(Contender.ENVERS));
        double counterfoil = added.get(CONTENDERS.indexOf(Contender.COUNTERFOIL));
        System.out.printf(
                "| %s | %s | %.0f µs | %.0f µs | %.0f µs | %.2f |%n",
                name,
                measure,
                median(Stream.of(none).mapToDouble(value).toArray()),
                envers,
                counterfoil,
                counterfoil / envers);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private void checkJournal(Path journal) throws IOException {
        long records = 0;
        try (Stream<Path> files = Files.list(journal)) {
            for (Path segment :
                    files.filter(file -> file.toString().endsWith(".jsonl")).toList()) {
                try (Stream<String> lines = Files.lines(segment)) {
                    records += lines.filter(line -> line.contains("\"transaction\":\"committed\""))
                            .count();
                }
            }
        }
        check(records, expectedRecords);
    }

    private static void check(long records, long expected) {
        if (records != expected) {
            throw new IllegalStateException(records + " changes were recorded, of " + expected);
        }
    }
}
