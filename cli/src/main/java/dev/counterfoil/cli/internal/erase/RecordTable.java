package dev.counterfoil.cli.internal.erase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.cli.internal.source.Polling;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.erasure.Tombstones;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.WriterLock;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The PostgreSQL table of the {@code jdbc} sink, as a copy of a journal that is to get its tombstones too.
 *
 * <p>A dump verifies only if it has the erasure statement of each tombstone, and no hole before that. So the table is
 * brought up to date before any row is replaced, and all rows are replaced in one transaction.
 */
public final class RecordTable implements OlderRecords, Closeable {
    private static final Duration SHIPPING_TIMEOUT = Duration.ofMinutes(1);
    private static final int BATCH = 500;
    private static final String OF_JOURNAL = " FROM counterfoil_record WHERE record #>> '{event,hash}' LIKE ?";

    /** The row keeps its key, so that the record itself is skipped if the sink delivers it again. */
    private static final String REPLACE = """
        UPDATE counterfoil_record SET kind = 'erased', phase = NULL, action = NULL, outcome = NULL, user_name = NULL,
            target = NULL, request_id = NULL, service = NULL, node = NULL, record = CAST(? AS jsonb), line = ?
        WHERE event_id = ?""";

    private final Map<String, String> sinkSettings;
    private final Connection connection;

    private RecordTable(Map<String, String> sinkSettings, Connection connection) {
        this.sinkSettings = sinkSettings;
        this.connection = connection;
    }

    /** Connects, and makes sure that the account may change the table, before anything is erased. */
    public static RecordTable open(String url, @Nullable String password) throws IOException {
        Map<String, String> settings = new HashMap<>(Map.of("url", url));
        if (password != null) {
            settings.put("password", password);
        }
        if (!url.matches("jdbc:postgresql://[^@?]*(\\?.*)?") || url.matches("(?i).*[?&]password=.*")) {
            throw new IOException(
                    "--jdbc-url must be like jdbc:postgresql://host:5432/database?user=name, with the password in PGPASSWORD or ~/.pgpass");
        }
        Properties properties = new Properties();
        properties.putAll(settings);
        try {
            Connection connection = DriverManager.getConnection(url, properties);
            try (PreparedStatement nothing =
                    connection.prepareStatement("UPDATE counterfoil_record SET line = line WHERE false")) {
                nothing.execute();
                connection.setAutoCommit(false);
                return new RecordTable(settings, connection);
            } catch (SQLException e) {
                connection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public void read(long journal, long before, Reader lines) throws IOException {
        if (before == 1) {
            return;
        }
        try (PreparedStatement query = select("line", journal, " AND sequence < ?")) {
            query.setLong(2, before);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    Line line = Line.parse(rows.getString(1).getBytes(UTF_8));
                    if (line != null) {
                        lines.accept(line);
                    }
                }
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /**
     * Puts in the tombstones of every erasure that a journal has recorded under a key, and returns how many rows changed.
     * It can be repeated.
     */
    public long erase(Path directory, @Nullable SigningKey key, Decryptor decryptor) throws IOException {
        List<Statement> erasures = new ArrayList<>();
        for (Segment segment : Segment.list(directory)) {
            PendingErasure.statementsIn(segment).stream()
                    .filter(erasure -> key == null || erasure.isSignedBy(key))
                    .forEach(erasures::add);
        }
        if (erasures.isEmpty()) {
            return 0;
        }
        Link last = erasures.get(erasures.size() - 1).line().link();
        try {
            catchUp(directory, last, decryptor);
            long replaced = replace(last.journal(), erasures);
            connection.commit();
            return replaced;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** A running application may still be sending records that it read before they were erased, so it must get there itself. */
    private void catchUp(Path directory, Link erasure, Decryptor decryptor) throws IOException, SQLException {
        Polling polling = new Polling(SHIPPING_TIMEOUT);
        for (long shipped = shipped(erasure.journal());
                shipped < erasure.sequence();
                shipped = shipped(erasure.journal())) {
            if (!WriterLock.isTaken(directory)) {
                ship(directory, shipped, decryptor);
                return;
            }
            if (!polling.pause()) {
                throw new IOException("The journal is erased, but the application has not delivered record "
                        + erasure.sequence() + " to the table. Run erase again when it has");
            }
        }
    }

    private long shipped(long journal) throws SQLException {
        try (PreparedStatement query = select("max(sequence)", journal, "");
                ResultSet result = query.executeQuery()) {
            result.next();
            return result.getLong(1);
        }
    }

    /** Does the stopped application's work of delivering the records after one. */
    private void ship(Path directory, long after, Decryptor decryptor) throws IOException {
        if (after == 0) {
            return; // The table has nothing of this journal, and so nothing to erase.
        }
        List<Segment> segments = Segment.list(directory);
        try (TableInserter inserter = new TableInserter(sinkSettings)) {
            for (int i = 0; i < segments.size(); i++) {
                if (i + 1 < segments.size() && segments.get(i + 1).first() <= after) {
                    continue;
                }
                try (LineReader lines = new LineReader(PendingErasure.open(segments.get(i)))) {
                    while (lines.next()) {
                        Line line = Line.parse(lines);
                        byte[] record = line != null && line.sequence() > after ? decryptor.decrypt(line) : null;
                        if (record != null) {
                            inserter.add(new EncodedRecord(record));
                        }
                    }
                }
            }
            inserter.flush();
        }
    }

    private long replace(long journal, List<Statement> erasures) throws SQLException {
        Tombstones tombstones = new Tombstones(erasures);
        Long[] sequences = erasures.stream()
                .flatMap(erasure -> Ranges.parse(erasure.detail(Detail.RECORDS).orElse("")).stream()
                        .boxed())
                .toArray(Long[]::new);
        long replaced = 0;
        try (PreparedStatement query = select("line, event_id", journal, " AND sequence = ANY (?)");
                PreparedStatement update = connection.prepareStatement(REPLACE)) {
            query.setArray(2, connection.createArrayOf("bigint", sequences));
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    byte[] tombstone =
                            tombstones.replacing(Line.parse(rows.getString(1).getBytes(UTF_8)));
                    if (tombstone != null) {
                        update.setString(1, new String(tombstone, UTF_8));
                        update.setString(2, new String(tombstone, UTF_8));
                        update.setString(3, rows.getString(2));
                        replaced += update.executeUpdate();
                    }
                }
            }
        }
        return replaced;
    }

    private PreparedStatement select(String columns, long journal, String condition) throws SQLException {
        PreparedStatement query = connection.prepareStatement("SELECT " + columns + OF_JOURNAL + condition);
        query.setFetchSize(BATCH);
        query.setString(1, HexFormat.of().toHexDigits(journal) + ".%");
        return query;
    }

    private static IOException failure(SQLException cause) {
        return new IOException(
                "Cannot use the table counterfoil_record: "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
                cause);
    }
}
