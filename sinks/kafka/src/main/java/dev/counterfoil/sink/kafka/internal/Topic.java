package dev.counterfoil.sink.kafka.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink.RejectedException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * Appends to the topic through a producer that is made on demand. Any failure but a rejection discards it: some errors
 * leave a producer defunct for good, and a new one resolves the brokers' names and reads its key stores afresh.
 */
final class Topic {
    /** The producer's own thread enforces the delivery time-out, unless it has died. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

    private final KafkaSettings settings;
    private final AtomicReference<@Nullable Producer<byte[], byte[]>> current = new AtomicReference<>();
    private volatile boolean closed;

    Topic(KafkaSettings settings) {
        this.settings = settings;
    }

    /** Returns when every record is acknowledged. {@code max.block.ms} and {@code delivery.timeout.ms} bound the wait. */
    void append(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        List<ProducerRecord<byte[], byte[]>> messages = new ArrayList<>(records.size());
        for (AuditRecord record : records) {
            // The message's time is left to the producer: with the record's own, a backlog could expire on arrival.
            messages.add(new ProducerRecord<>(settings.topic(), key(record), record.bytes()));
        }
        try {
            send(messages);
        } catch (InterruptException e) {
            // Kafka's unchecked form sets the flag, which the checked one is to leave clear.
            Thread.interrupted();
            throw new InterruptedException("Interrupted while writing to topic " + settings.topic());
        } catch (ExecutionException | TimeoutException | RuntimeException e) {
            Throwable cause = e.getCause();
            if (cause instanceof RecordTooLargeException || cause instanceof RecordBatchTooLargeException) {
                throw new RejectedException(
                        "Too large for topic " + settings.topic() + ": " + cause.getMessage(), cause);
            }
            discardProducer();
            throw new IOException("Cannot write to topic " + settings.topic() + ": " + reasons(e));
        } finally {
            if (closed) {
                // close() may have run while this write was still making its producer.
                discardProducer();
            }
        }
    }

    void close() {
        closed = true;
        discardProducer();
    }

    private void send(List<ProducerRecord<byte[], byte[]>> messages)
            throws ExecutionException, InterruptedException, TimeoutException {
        Producer<byte[], byte[]> producer = producer();
        List<Future<RecordMetadata>> acknowledgements = new ArrayList<>(messages.size());
        for (ProducerRecord<byte[], byte[]> message : messages) {
            Future<RecordMetadata> acknowledgement = producer.send(message);
            if (acknowledgement.isDone()) {
                // A send that timed out only says so here. Going on would wait as long again for every record.
                acknowledgement.get();
            }
            acknowledgements.add(acknowledgement);
        }
        // Not flush(): some clients return from it early when the broker makes them split a batch (KAFKA-19479).
        for (Future<RecordMetadata> acknowledgement : acknowledgements) {
            acknowledgement.get(settings.deliveryTimeout().plus(GRACE).toMillis(), MILLISECONDS);
        }
    }

    private Producer<byte[], byte[]> producer() {
        Producer<byte[], byte[]> producer = current.get();
        if (producer == null) {
            producer = new KafkaProducer<>(settings.producer(), new ByteArraySerializer(), new ByteArraySerializer());
            current.set(producer);
        }
        return producer;
    }

    /**
     * Gives up what is in flight, which was never acknowledged and so is offered again. Even so, closing takes as long as
     * {@code request.timeout.ms} when a broker accepts connections and says nothing, which must not hold up a shutdown.
     */
    private void discardProducer() {
        Producer<byte[], byte[]> producer = current.getAndSet(null);
        if (producer == null) {
            return;
        }
        Thread closing = new Thread(() -> producer.close(Duration.ZERO), "counterfoil-kafka-closing");
        closing.setDaemon(true);
        closing.start();
        try {
            closing.join(CLOSING_TIME.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static byte[] key(AuditRecord record) throws RejectedException {
        try {
            return record.field("http.request.id").orElseGet(record::id).getBytes(UTF_8);
        } catch (RuntimeException e) {
            throw new RejectedException("The record has no readable event.id", e);
        }
    }

    /** Returns the messages of a chain of causes, since the outermost is often just "Failed to construct". */
    private static String reasons(Exception failure) {
        StringJoiner reasons = new StringJoiner(": ");
        Throwable cause = failure instanceof ExecutionException ? failure.getCause() : failure;
        for (int depth = 0; cause != null && depth < 8; depth++, cause = cause.getCause()) {
            if (isFromJaasParser(cause)) {
                // An entry from a config provider is first seen here, and the parser's message quotes it.
                return reasons.add("sasl.jaas.config is not valid").toString();
            }
            reasons.add(cause.getMessage() == null ? cause.getClass().getName() : cause.getMessage());
        }
        return reasons.toString();
    }

    private static boolean isFromJaasParser(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("org.apache.kafka.common.security.JaasConfig"));
    }
}
