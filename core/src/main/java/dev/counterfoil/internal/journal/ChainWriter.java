package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.chain.DamagedLine;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Sealer;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds records and statements to the chain. A statement reaches the other sinks only once it is on the disk. */
final class ChainWriter {
    private static final int WRITE_BYTES = 1 << 17;

    /** Keeps an erasure statement below 100 kB, which every sink accepts. */
    private static final int RANGES_PER_STATEMENT = 2000;

    /** Makes a statement, given the place that it follows. */
    private interface Wording {
        Statement after(Link previous);
    }

    private interface Change {
        void make() throws IOException;
    }

    private final SegmentWriter tail;
    private final StatementFactory statements;
    private final Clock clock;
    private final Consumer<EncodedRecord> checkpointLog;
    private Bytes buffer = new Bytes(2 * WRITE_BYTES);
    private long lastClose;

    ChainWriter(SegmentWriter tail, StatementFactory statements, Clock clock, Consumer<EncodedRecord> checkpointLog) {
        this.tail = tail;
        this.statements = statements;
        this.clock = clock;
        this.checkpointLog = checkpointLog;
    }

    /** Takes over from the last writer. Before anything else, it records whatever it cannot vouch for. */
    void resume(HistoryCheck history, @Nullable SigningKey key) throws IOException {
        SegmentEnd end = history.end();
        boolean compressed = end.mark().segment().isCompressed();
        List<Wording> findings = new ArrayList<>();
        if (!compressed) {
            reopen(end);
        } else if (!end.isClean()) {
            findings.add(link -> statements.recovery(link, end));
        }
        List<DamagedLine> damage = history.newDamage();
        damage.forEach(line -> findings.add(link -> statements.damage(link, line)));
        if (key != null && !end.statement().isSignedBy(key)) {
            findings.add(link -> statements.unverified(link, end.statement()));
        }
        if (compressed || !damage.isEmpty()) {
            begin(nextSegment(), findings);
        } else {
            for (Wording finding : findings) {
                state(finding);
            }
        }
        if (history.lacksOldestSegments()) {
            Diagnostics.warn(directory() + ": The journal begins at record " + history.checkedFrom()
                    + ", which retention does not account for. Unless the older segments were archived, they are lost."
                    + " Restore them, and run counterfoil verify");
        }
    }

    void append(List<EncodedRecord> records, Sealer sealer, boolean force) throws IOException {
        change(() -> {
            Link link = end();
            buffer.length(0);
            for (EncodedRecord record : records) {
                link = sealer.seal(record, link, buffer);
                if (buffer.length() >= WRITE_BYTES) {
                    tail.write(buffer);
                    buffer.length(0);
                }
            }
            tail.write(buffer);
            tail.commit(link, force);
        });
        if (buffer.array().length > 8 * WRITE_BYTES) {
            buffer = new Bytes(2 * WRITE_BYTES);
        }
    }

    void start(HistoryCheck history) throws IOException {
        state(link -> statements.start(link, history.checkedFrom()));
    }

    void checkpoint(Occasion occasion) throws IOException {
        state(link -> statements.checkpoint(link, occasion));
    }

    void recordRetention(Link next, List<String> unshipped) throws IOException {
        state(link -> statements.retention(link, next, unshipped));
    }

    /** Ends the segment with a checkpoint, so that it can be verified without the next one. */
    void closeSegment() throws IOException {
        if (lastClose != end().sequence()) {
            checkpoint(Occasion.CLOSE);
            lastClose = end().sequence();
        }
    }

    void beginSegment() throws IOException {
        begin(nextSegment(), List.of());
    }

    /** Leaves a segment that was interfered with, and says so at the top of the next. */
    void recordLoss(String what, boolean restored, long oldest) throws IOException {
        Segment lost = tail.written().segment();
        begin(nextSegment(), List.of(link -> statements.loss(link, what, lost, restored, oldest)));
    }

    /** Commits an erasure, as {@link PendingErasure} describes, and with it perhaps the writer's stop. */
    void recordErasure(ErasureRequest request, boolean stop) throws IOException {
        List<Wording> lines = new ArrayList<>();
        for (Ranges part : request.records().split(RANGES_PER_STATEMENT)) {
            lines.add(link -> statements.erasure(link, request, part));
        }
        DamagedLine damage = request.damage();
        if (damage != null) {
            lines.add(link -> statements.damage(link, damage));
        }
        if (stop) {
            lines.add(link -> statements.checkpoint(link, Occasion.STOP));
        }
        Segment segment = nextSegment();
        PendingErasure.announce(segment, request.setAside());
        begin(segment, lines);
    }

    private Segment nextSegment() {
        return new Segment(directory(), end().sequence() + 1, clock.instant());
    }

    /** Begins a segment with its header and further statements, all or none. */
    private void begin(Segment segment, List<Wording> further) throws IOException {
        List<Statement> lines = new ArrayList<>(
                List.of(statements.header(end(), segment, tail.written().length())));
        for (Wording wording : further) {
            lines.add(wording.after(lastLink(lines)));
        }
        change(() -> tail.begin(segment, text("", lines), lastLink(lines)));
        lines.forEach(this::publish);
    }

    /** A failure here is not rolled back, which would cut a torn line with no record of it. */
    private void reopen(SegmentEnd end) throws IOException {
        try {
            tail.resume();
            if (!end.isClean()) {
                Statement recovery = statements.recovery(end(), end);
                tail.replaceTornLine(
                        text(end.lacksLineFeed() ? "\n" : "", List.of(recovery)),
                        recovery.line().link());
                publish(recovery);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private void state(Wording wording) throws IOException {
        Statement statement = wording.after(end());
        change(() -> {
            tail.write(text("", List.of(statement)));
            tail.commit(statement.line().link(), true);
        });
        publish(statement);
    }

    private void change(Change change) throws IOException {
        try {
            tail.rollBack();
            change.make();
        } catch (IOException e) {
            IOException failure = cannotWrite(e);
            rollBackAfter(failure);
            throw failure;
        } catch (RuntimeException e) {
            rollBackAfter(e);
            throw e;
        }
    }

    private IOException cannotWrite(IOException cause) {
        return new IOException("Cannot write to the journal " + directory() + ": " + cause, cause);
    }

    private void rollBackAfter(Exception failure) {
        try {
            tail.rollBack();
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    Link end() {
        return tail.written().link();
    }

    private Path directory() {
        return tail.written().segment().directory();
    }

    private void publish(Statement statement) {
        EncodedRecord record = statement.toRecord();
        if (record.severity() == Severity.WARN || statement.is(Statement.RECOVERY)) {
            Diagnostics.warn(directory() + ": " + record.field("message").orElseThrow()
                    + ". Run counterfoil verify, with your newest outside checkpoint");
        }
        try {
            checkpointLog.accept(record);
        } catch (RuntimeException e) {
            Diagnostics.warn(
                    "A journal checkpoint could not be logged. Check the handlers of the logger counterfoil.audit. The cause: "
                            + e);
        }
    }

    private static Link lastLink(List<Statement> lines) {
        return lines.get(lines.size() - 1).line().link();
    }

    private static Bytes text(String before, List<Statement> lines) {
        Bytes text = new Bytes(1024);
        text.append(before);
        for (Statement statement : lines) {
            text.append(statement.line().copy());
            text.append('\n');
        }
        return text;
    }
}
