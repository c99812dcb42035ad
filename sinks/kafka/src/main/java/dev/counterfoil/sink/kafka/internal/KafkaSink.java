package dev.counterfoil.sink.kafka.internal;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Delivers records to a Kafka topic. Touches no class of the Kafka client until it is opened. */
public final class KafkaSink implements DurableSink {
    private volatile @Nullable Topic topic;

    @Override
    public String name() {
        return "kafka";
    }

    @Override
    public void open(Context context) {
        topic = new Topic(KafkaSettings.read(context));
    }

    @Override
    public void write(List<AuditRecord> records) throws RejectedException, IOException, InterruptedException {
        requireNonNull(topic, "The sink is not open").append(records);
    }

    @Override
    public void close() {
        Topic opened = topic;
        if (opened != null) {
            opened.close();
        }
    }
}
