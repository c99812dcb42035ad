package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.delivery.sink.Chain;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The worker of the sink that stands in for a journal. Durable work waits for its acknowledgement, and records that
 * arrive during one write share the next. With a chain, it links each record and adds checkpoints.
 */
final class DurableSinkWorker extends DirectWorker {
    /** Short, since durable work is refused until a retry has succeeded. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    private final @Nullable Chain chain;
    private final Consumer<EncodedRecord> checkpointLog;
    private List<QueueEntry<EncodedRecord>> inFlight = List.of();

    /** Takes what is to get each checkpoint once this sink has it. */
    DurableSinkWorker(
            AuditSink sink,
            @Nullable Chain chain,
            long capacity,
            SystemRecords systemRecords,
            Consumer<EncodedRecord> checkpointLog) {
        super(sink, LONGEST_PAUSE, capacity, systemRecords);
        this.chain = chain;
        this.checkpointLog = checkpointLog;
    }

    @Override
    void deliver(List<QueueEntry<EncodedRecord>> batch) throws InterruptedException {
        inFlight = batch;
        maintain();
        List<EncodedRecord> records = chain == null ? records(batch) : chain.link(records(batch));
        for (EncodedRecord rejected : send(records)) {
            batch.get(records.indexOf(rejected)).fail("the sink " + name + " rejected its record");
        }
        batch.forEach(QueueEntry::succeed);
        inFlight = List.of();
    }

    @Override
    void maintain() throws InterruptedException {
        Optional<EncodedRecord> checkpoint = chain == null ? Optional.empty() : chain.checkpointIfDue();
        if (checkpoint.isPresent()) {
            sendCheckpoint(checkpoint.get());
        }
    }

    @Override
    void finish() throws InterruptedException {
        if (chain != null) {
            sendCheckpoint(chain.stop());
        }
    }

    @Override
    void onFailure() {
        inFlight.forEach(entry -> entry.fail("the sink " + name + " is failing"));
    }

    /** It goes alone, after all before it are acknowledged, so that no crash leaves a hole in what a signature covers. */
    private void sendCheckpoint(EncodedRecord checkpoint) throws InterruptedException {
        if (send(List.of(checkpoint)).isEmpty()) {
            checkpointLog.accept(checkpoint);
        }
    }
}
