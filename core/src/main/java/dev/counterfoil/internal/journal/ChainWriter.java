package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.StatementFactory.Occasion;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Sealer;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Adds records and statements to the chain. A statement reaches the witness only once it is on the disk. */
final class ChainWriter {
    private static final Logger LOG = Logger.getLogger(Diagnostics.LOGGER);
    private static final int WRITE_BYTES = 1 << 17;

    private final SegmentWriter tail;
    private final StatementFactory statements;
    private final Clock clock;
    private final Consumer<EncodedRecord> checkpointLog;
    private Bytes buffer = new Bytes(2 * WRITE_BYTES);

    ChainWriter(SegmentWriter tail, StatementFactory statements, Clock clock, Consumer<EncodedRecord> checkpointLog) {
        this.tail = tail;
        this.statements = statements;
        this.clock = clock;
        this.checkpointLog = checkpointLog;
    }

    /** Takes over from the last writer, and records whatever that one did not leave in order. */
    void resume(SegmentEnd ending) throws IOException {
        Segment segment = ending.mark().segment();
        if (segment.isCompressed()) {
            beginSegment();
            warn(state(link -> statements.recovery(link, ending)));
        } else {
            reopen(ending);
        }
        if (ending.damagedLine() > 0) {
            beginSegment();
            warn(state(link -> statements.damage(link, segment.name(), ending.damagedLine())));
        }
    }

    void append(List<EncodedRecord> records, Sealer sealer, boolean force) throws IOException {
        change(() -> {
            Link link = end();
            buffer.length(0);
            for (EncodedRecord record : records) {
                link = sealer.seal(record.utf8(), link, buffer);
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

    void checkpoint(Occasion occasion) throws IOException {
        state(link -> statements.checkpoint(link, occasion));
    }

    void recordRetention(long through, List<String> unshipped) throws IOException {
        state(link -> statements.retention(link, through, unshipped));
    }

    void beginSegment() throws IOException {
        Statement first = statements.checkpoint(end(), Occasion.SEGMENT);
        Segment segment =
                new Segment(tail.written().segment().directory(), first.line().sequence(), clock.instant());
        change(() -> tail.begin(segment, text("", first), first.line().link()));
        show(first);
    }

    /** A failure here is not rolled back, which would cut a torn line with no record of it. */
    private void reopen(SegmentEnd ending) throws IOException {
        try {
            tail.resume();
            if (!ending.isClean()) {
                Statement recovery = statements.recovery(end(), ending);
                tail.replaceTornLine(
                        text(ending.lacksLineFeed() ? "\n" : "", recovery),
                        recovery.line().link());
                warn(show(recovery));
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private EncodedRecord state(Function<Link, Statement> wording) throws IOException {
        Statement statement = wording.apply(end());
        change(() -> {
            tail.write(text("", statement));
            tail.commit(statement.line().link(), true);
        });
        return show(statement);
    }

    private interface Change {
        void make() throws IOException;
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
        return new IOException(
                "Cannot write to the journal " + tail.written().segment().directory() + ": " + cause, cause);
    }

    private void rollBackAfter(Exception failure) {
        try {
            tail.rollBack();
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private Link end() {
        return tail.written().link();
    }

    private EncodedRecord show(Statement statement) {
        EncodedRecord record = new EncodedRecord(
                statement.line().copy(), statement.is(Statement.DAMAGE) ? Severity.WARN : Severity.INFO);
        try {
            checkpointLog.accept(record);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "A journal checkpoint could not be logged", e);
        }
        return record;
    }

    private void warn(EncodedRecord statement) {
        LOG.warning(tail.written().segment().directory() + ": "
                + statement.field("message").orElseThrow());
    }

    private static Bytes text(String before, Statement statement) {
        Bytes text = new Bytes(1024);
        text.append(before);
        text.append(statement.line().copy());
        text.append('\n');
        return text;
    }
}
