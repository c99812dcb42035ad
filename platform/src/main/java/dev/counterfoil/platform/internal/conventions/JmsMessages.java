package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.Reflection.calling;

import dev.counterfoil.internal.snapshot.Conversion;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the id and destination of a Jakarta Messaging message. Reading its body could consume it. */
final class JmsMessages {
    private JmsMessages() {}

    static Conversion envelope(Class<?> messageType) {
        Conversion id = calling(messageType, "getJMSMessageID");
        Conversion destination = calling(messageType, "getJMSDestination");
        Class<?> queue = Reflection.classBeside(messageType, "jakarta.jms.Queue");
        Class<?> topic = Reflection.classBeside(messageType, "jakarta.jms.Topic");
        Conversion queueName = calling(queue, "getQueueName");
        Conversion topicName = calling(topic, "getTopicName");
        return message -> {
            Map<String, @Nullable Object> envelope = new LinkedHashMap<>();
            envelope.put("id", id.apply(message));
            Object to = destination.apply(message);
            if (to != null && (queue.isInstance(to) || topic.isInstance(to))) {
                envelope.put("destination", (queue.isInstance(to) ? queueName : topicName).apply(to));
            }
            return envelope;
        };
    }
}
