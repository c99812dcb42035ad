package dev.counterfoil.sink.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A one-node Kafka cluster in a child JVM, with a plain listener and one that demands TLS and a password. */
public final class Broker implements AutoCloseable {
    public static final String USER = "auditor";
    public static final String PASSWORD = "broker-s3cr3t";
    public static final String STORE_PASSWORD = "store-s3cr3t";
    private static final int PARTITIONS = 3;

    private final Path directory;
    private final int port = Loopback.freePort();
    private final int securePort = Loopback.freePort();
    private Server server;

    Broker(Path directory) throws IOException, InterruptedException {
        this.directory = directory;
        makeCertificate();
        Files.writeString(directory.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=1
                log.dirs=data
                controller.quorum.voters=1@127.0.0.1:%3$d
                controller.listener.names=CONTROLLER
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
                listeners=PLAINTEXT://127.0.0.1:%1$d,SASL_SSL://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%3$d
                advertised.listeners=PLAINTEXT://127.0.0.1:%1$d,SASL_SSL://127.0.0.1:%2$d
                sasl.enabled.mechanisms=PLAIN
                listener.name.sasl_ssl.plain.sasl.jaas.config=\\
                    org.apache.kafka.common.security.plain.PlainLoginModule required user_%4$s="%5$s";
                ssl.keystore.location=broker.p12
                ssl.keystore.password=%6$s
                auto.create.topics.enable=false
                log.cleaner.dedupe.buffer.size=2097152
                log.index.size.max.bytes=65536
                # After a kill, the broker cannot register again until its old session has expired.
                broker.heartbeat.interval.ms=500
                broker.session.timeout.ms=3000
                """.formatted(
                        port, securePort, Loopback.freePort(), USER, PASSWORD, STORE_PASSWORD));
        start();
    }

    /** The child's entry point. */
    public static void main(String[] arguments) {
        if (!Files.exists(Path.of("data"))) {
            String cluster = "--cluster-id=" + Uuid.randomUuid();
            StorageTool.execute(new String[] {"format", cluster, "-c", "server.properties"}, System.out);
        }
        Kafka.main(new String[] {"server.properties"});
    }

    public String address() {
        return Loopback.HOST + ":" + port;
    }

    public String secureAddress() {
        return Loopback.HOST + ":" + securePort;
    }

    public Path trustStore() {
        return directory.resolve("broker.p12");
    }

    /** Returns a topic that does not exist yet. */
    public Topic absentTopic() {
        return new Topic("audit-" + UUID.randomUUID());
    }

    public Topic newTopic() throws Exception {
        return absentTopic().create(Map.of());
    }

    @Override
    public void close() {
        server.kill();
    }

    private void start() throws IOException, InterruptedException {
        server = Jvm.start(Broker.class, directory, port, Map.of(), "Kafka Server started");
    }

    private void makeCertificate() throws IOException, InterruptedException {
        String command = "-J-XX:TieredStopAtLevel=1 -genkeypair -keyalg EC -dname CN=broker -ext SAN=ip:"
                + Loopback.HOST + " -keystore broker.p12 -storepass " + STORE_PASSWORD;
        List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.add(0, Path.of(Project.java()).resolveSibling("keytool").toString());
        Process keytool = new ProcessBuilder(arguments)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();
    }

    /** A topic with several partitions, so that a dump is out of order. */
    public final class Topic implements Destination {
        private final String name;

        private Topic(String name) {
            this.name = name;
        }

        public String name() {
            return name;
        }

        public Topic create(Map<String, String> configuration) throws Exception {
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", address()))) {
                NewTopic topic = new NewTopic(name, PARTITIONS, (short) 1).configs(configuration);
                admin.createTopics(List.of(topic)).all().get();
            }
            return this;
        }

        public List<ConsumerRecord<String, String>> messages() {
            Map<String, Object> settings =
                    Map.of("bootstrap.servers", address(), "auto.offset.reset", "earliest", "fetch.max.wait.ms", "10");
            List<TopicPartition> partitions = IntStream.range(0, PARTITIONS)
                    .mapToObj(partition -> new TopicPartition(name, partition))
                    .toList();
            List<ConsumerRecord<String, String>> messages = new ArrayList<>();
            try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
                consumer.assign(partitions);
                Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
                await().pollInSameThread()
                        .pollInterval(Duration.ofMillis(1))
                        .atMost(Jvm.PATIENCE)
                        .until(() -> {
                            consumer.poll(Duration.ofMillis(50)).forEach(messages::add);
                            return partitions.stream()
                                    .allMatch(partition -> consumer.position(partition) >= ends.get(partition));
                        });
            }
            return messages;
        }

        /** Returns the size of its log on the disk. */
        public long bytes() throws IOException {
            try (Stream<Path> files = Files.walk(directory.resolve("data"))) {
                return files.filter(file -> file.toString().contains(name)
                                && file.toString().endsWith(".log"))
                        .mapToLong(file -> file.toFile().length())
                        .sum();
            }
        }

        @Override
        public String sink() {
            return "kafka";
        }

        @Override
        public Map<String, String> settings() {
            return Map.of("counterfoil.kafka.topic", name, "counterfoil.kafka.producer.bootstrap.servers", address());
        }

        @Override
        public List<String> lines() {
            return messages().stream().map(ConsumerRecord::value).toList();
        }

        @Override
        public void stop() {
            server.kill();
        }

        @Override
        public void start() throws IOException, InterruptedException {
            Broker.this.start();
        }
    }
}
