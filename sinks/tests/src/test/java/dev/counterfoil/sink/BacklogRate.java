package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Orders;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Measures how fast the jdbc sink drains a journal, beside {@code COPY}. It runs only when asked for by name. */
@ExtendWith(SharedServers.class)
class BacklogRate {
    private static final int REQUESTS = 20_000;
    private static final int ROUNDS = 7;

    @Test
    void measuresTheSinkBesideCopy(Postgres postgres, @TempDir Path directory) throws Exception {
        Path backlog = directory.resolve("backlog");
        int records = Orders.record(new JournalNode(backlog, "shop", "node-1"), REQUESTS)
                .size();
        double[] ratios = new double[ROUNDS];

        for (int round = -1; round < ROUNDS; round++) {
            Path journal = directory.resolve("round" + round);
            FileUtils.copyDirectory(backlog.toFile(), journal.toFile());
            TestDatabase database = postgres.newDatabase();
            double drained = records / secondsToDrain(new JournalNode(journal, "shop", "node-1"), database);
            double copied = records / secondsToCopyAgain(database);
            assertThat(database.lines()).hasSizeGreaterThan(records);
            if (round >= 0) {
                ratios[round] = drained / copied;
                System.out.printf("jdbc %.0f, COPY %.0f records a second: %.2f%n", drained, copied, ratios[round]);
            }
        }

        Arrays.sort(ratios);
        System.out.printf("Median ratio: %.2f%n", ratios[ROUNDS / 2]);
    }

    private static double secondsToDrain(JournalNode node, TestDatabase database) throws Exception {
        database.execute("CHECKPOINT");
        long start = System.nanoTime();
        try (Counterfoil counterfoil = node.start(database)) {
            assertThat(counterfoil.flush(Jvm.PATIENCE)).isTrue();
            return (System.nanoTime() - start) / 1e9;
        }
    }

    /** Empties the table, and loads the same rows from memory in one transaction. */
    private static double secondsToCopyAgain(TestDatabase database) throws Exception {
        try (Connection connection = database.connect()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            ByteArrayOutputStream rows = new ByteArrayOutputStream();
            copy.copyOut("COPY counterfoil_record TO STDOUT", rows);
            InputStream input = new ByteArrayInputStream(rows.toByteArray());
            database.execute("TRUNCATE counterfoil_record");
            database.execute("CHECKPOINT");
            long start = System.nanoTime();
            copy.copyIn("COPY counterfoil_record FROM STDIN", input);
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
