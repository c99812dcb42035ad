package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.sink.Chain;
import dev.counterfoil.internal.journal.chain.Digester;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Sealer;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The chain of an application that has no journal. It has the journal's lines and checkpoints, and lasts for one run. */
public final class DisklessChain implements Chain {
    private final StatementFactory statements;
    private final IntervalTimer checkpoints;
    private final Clock clock;
    private final Sealer sealer = new Sealer(null);
    private Link end = Link.origin();

    /** Takes the signing key and the checkpoint interval from the journal's settings. */
    public DisklessChain(Settings settings, SystemRecords systemRecords, Clock clock) throws KeyException {
        Duration interval = settings.get(JournalKeys.CHECKPOINT_INTERVAL);
        statements = StatementFactory.diskless(systemRecords, JournalOptions.signingKey(settings), interval);
        // Delivery asks after every batch, and a journal is asked once a second.
        checkpoints = new IntervalTimer(Collections.max(List.of(interval, Duration.ofSeconds(1))), clock.instant());
        this.clock = clock;
    }

    @Override
    public UnaryOperator<EncodedRecord> newDigester() {
        return new Digester(null)::attachDigest;
    }

    @Override
    public List<EncodedRecord> link(List<EncodedRecord> records) {
        List<EncodedRecord> linked = new ArrayList<>(records.size());
        Bytes line = new Bytes(4096);
        Link last = end;
        for (EncodedRecord record : records) {
            line.length(0);
            last = sealer.seal(record, last, line);
            linked.add(new EncodedRecord(Arrays.copyOf(line.array(), line.length() - 1), record.severity()));
        }
        end = last;
        return linked;
    }

    @Override
    public Optional<EncodedRecord> checkpointIfDue() {
        Instant now = clock.instant();
        if (end.sequence() > 0 && !checkpoints.isDue(now)) {
            return Optional.empty();
        }
        checkpoints.restart(now);
        return Optional.of(checkpoint(end.sequence() == 0 ? Occasion.START : Occasion.INTERVAL));
    }

    @Override
    public EncodedRecord stop() {
        return checkpoint(Occasion.STOP);
    }

    private EncodedRecord checkpoint(Occasion occasion) {
        Statement statement = statements.checkpoint(end, occasion);
        end = statement.line().link();
        return statement.toRecord();
    }
}
