package dev.counterfoil.sink;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchException;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Log;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.Write;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedServers.class)
class KafkaSinkTest {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    @RegisterExtension
    final Sinks sinks = new Sinks();

    @RegisterExtension
    final Log log = new Log();

    private final Broker broker;

    KafkaSinkTest(Broker broker) {
        this.broker = broker;
    }

    @Test
    void sendsTheExactTextKeyedByRequestIdOrElseByEventId() throws Exception {
        Broker.Topic topic = broker.newTopic();

        sinks.open(topic).write(List.of(Records.exchange(), Records.tombstone()));

        assertThat(topic.messages())
                .extracting(ConsumerRecord::key, ConsumerRecord::value)
                .containsExactlyInAnyOrder(
                        tuple("request-1", Records.exchange().json()),
                        tuple("erased-1", Records.tombstone().json()));
        assertThat(log.text()).contains("acks = -1", "enable.idempotence = true");
    }

    @Test
    void keepsTheOrderOfOneRequestsRecords() throws Exception {
        Broker.Topic topic = broker.newTopic();
        List<AuditRecord> records = Records.events(2000);

        sinks.open(topic).write(records);

        assertThat(topic.lines())
                .hasSize(2000)
                .filteredOn(line -> line.contains("request-3"))
                .containsExactlyElementsOf(Records.lines(records).stream()
                        .filter(line -> line.contains("request-3"))
                        .toList());
    }

    @Test
    void deliversAnOldBacklogToATopicThatRefusesOldMessages() throws Exception {
        Broker.Topic topic = broker.absentTopic().create(Map.of("message.timestamp.before.max.ms", "3600000"));

        sinks.open(topic).write(List.of(Records.exchange()));

        assertThat(topic.lines()).hasSize(1);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource({"50000, the topic's limit", "1100000, the producer's limit"})
    void rejectsARecordOverALimitAndGoesOn(int bytes, String limit) throws Exception {
        Broker.Topic topic = broker.absentTopic().create(Map.of("max.message.bytes", "20000"));
        AuditSink sink = sinks.open(topic);

        assertThatThrownBy(() -> sink.write(List.of(Records.ofSize(bytes))))
                .as(limit)
                .isInstanceOf(RejectedException.class)
                .hasMessageContaining("Too large for topic " + topic.name());
        sink.write(List.of(Records.exchange()));

        assertThat(topic.lines()).containsExactly(Records.exchange().json());
    }

    @Test
    void deliversABatchThatIsOverTheTopicsLimitOnlyAsAWhole() throws Exception {
        Broker.Topic topic = broker.absentTopic().create(Map.of("max.message.bytes", "20000"));
        List<AuditRecord> records = List.of(Records.ofSize(15_000), Records.ofSize(15_000), Records.ofSize(15_000));

        sinks.open(topic, "producer.batch.size", "100000").write(records);

        assertThat(topic.lines()).containsExactlyElementsOf(Records.lines(records));
    }

    @Test
    void failsOnceForAWholeBatchWhileTheTopicIsMissing() throws Exception {
        Broker.Topic topic = broker.absentTopic();
        AuditSink sink = sinks.open(topic, "producer.max.block.ms", "300");

        // Waiting for each record in turn would outlast the patience of Write.
        assertThat(new Write(sink, Records.events(2000)).failure())
                .isNotInstanceOf(RejectedException.class)
                .hasMessageContaining("Cannot write to topic " + topic.name());
    }

    @Test
    void logsInOverTlsAndLogsNoPassword() throws Exception {
        Broker.Topic topic = broker.newTopic();

        openSecurely(topic, Broker.PASSWORD).write(List.of(Records.exchange()));

        assertThat(topic.lines()).containsExactly(Records.exchange().json());
        assertThat(log.text()).contains("security.protocol = SASL_SSL").doesNotContain("s3cr3t");
    }

    @Test
    void blamesNoRecordForAWrongPassword() throws Exception {
        AuditSink sink = openSecurely(broker.newTopic(), "wrong-s3cr3t");

        assertThatIOException()
                .isThrownBy(() -> sink.write(List.of(Records.exchange())))
                .withMessageContaining("Authentication failed")
                .withMessageNotContaining("s3cr3t")
                .withNoCause();
        assertThat(log.text()).doesNotContain("s3cr3t");
    }

    @Test
    void opensWhenNoProducerCanBeMadeAndSaysWhyAtTheFirstWrite() {
        AuditSink sink = sinks.open(
                broker.absentTopic(),
                "producer.security.protocol",
                "SSL",
                "producer.ssl.truststore.location",
                "absent.p12");

        assertThatIOException().isThrownBy(() -> sink.write(Records.events(1))).withMessageContaining("absent.p12");
    }

    @Test
    void answersAnInterruptAndClosesWhileABrokerSaysNothing() throws Exception {
        try (ServerSocket silent = Loopback.silentServer()) {
            AuditSink sink = sinks.open(
                    broker.absentTopic(),
                    "producer.bootstrap.servers",
                    Loopback.HOST + ":" + silent.getLocalPort(),
                    "producer.client.id",
                    "interrupted",
                    "producer.max.block.ms",
                    "3600000",
                    "producer.request.timeout.ms",
                    "3600000");
            Write write = new Write(sink, Records.events(1));

            try (Socket connection = silent.accept()) {
                assertThat(connection.getInputStream().read()).isNotNegative();
                assertThat(write.interrupt().failure()).isInstanceOf(InterruptedException.class);
                assertThat(threadNames()).anyMatch(name -> name.endsWith("| interrupted"));
                CompletableFuture.runAsync(sink::close).get(Jvm.PATIENCE.toSeconds(), SECONDS);
            }
        }
        await().atMost(Jvm.PATIENCE)
                .until(() -> threadNames().stream()
                        .noneMatch(name -> name.endsWith("| interrupted") || name.startsWith("counterfoil-kafka")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            topic                                          | ''         | a topic's name
            topic                                          | a/b        | a topic's name
            producer.bootstrap.servers                     | ''         | host:port
            producer.bootstrap.servers                     | localhost  | host:port
            producer.acks                                  | 1          | all
            producer.enable.idempotence                    | false      | true
            producer.retries                               | 0          | 1 or more
            producer.max.in.flight.requests.per.connection | 6          | 1 to 5
            producer.transactional.id                      | audit      | no value
            producer.value.serializer                      | x.Y        | no value
            producer.linger.ms                             | soon       | a value of type long
            producer.compression.type                      | zip        | a value of type string, [none, gzip
            """)
    void refusesABadSettingByKeyValueAndWhatIsAllowed(String key, String value, String allowed) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open(broker.absentTopic(), key, value))
                .withMessageStartingWith("counterfoil.kafka." + key + " is \"" + value + "\"; allowed: " + allowed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sasl.jaas.config | " + LOGIN + "password=\"a\"s3cr3t\";",
                "bootstrap.servers | ann:s3cr3t@127.0.0.1:9092",
                "sasl.oauthbearer.token.endpoint.url | https://ann:s3cr3t@127.0.0.1/token"
            })
    void refusesABadSecretWithoutShowingIt(String key, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open(broker.absentTopic(), "producer." + key, value))
                .withMessageStartingWith("counterfoil.kafka.producer." + key + " is not valid; allowed: ")
                .withMessageNotContaining("s3cr3t")
                .withNoCause();
        assertThat(log.text()).doesNotContain("s3cr3t");
    }

    @Test
    void hidesABadLoginThatAConfigProviderSupplies(@TempDir Path secrets) throws Exception {
        Files.writeString(secrets.resolve("jaas"), LOGIN + "password=\"a\"s3cr3t;");
        AuditSink sink = sinks.open(
                broker.absentTopic(),
                "producer.security.protocol",
                "SASL_PLAINTEXT",
                "producer.config.providers",
                "files",
                "producer.config.providers.files.class",
                "org.apache.kafka.common.config.provider.DirectoryConfigProvider",
                "producer.sasl.jaas.config",
                "${files:" + secrets + ":jaas}");

        assertThat(catchException(() -> sink.write(Records.events(1))))
                .hasMessageEndingWith("sasl.jaas.config is not valid")
                .hasNoCause();
        assertThat(log.text()).doesNotContain("s3cr3t");
    }

    @Test
    void warnsOfAMisspeltProducerSettingWithoutItsValue() {
        sinks.open(broker.absentTopic(), "producer.ssl.key.pasword", "s3cr3t");

        assertThat(log.text())
                .contains("counterfoil.kafka.producer.ssl.key.pasword is not a setting")
                .doesNotContain("s3cr3t");
    }

    private AuditSink openSecurely(Broker.Topic topic, String password) {
        return sinks.open(
                topic,
                "producer.bootstrap.servers",
                broker.secureAddress(),
                "producer.security.protocol",
                "SASL_SSL",
                "producer.sasl.mechanism",
                "PLAIN",
                "producer.sasl.jaas.config",
                LOGIN + "username=\"%s\" password=\"%s\";".formatted(Broker.USER, password),
                "producer.ssl.truststore.location",
                broker.trustStore().toString(),
                "producer.ssl.truststore.password",
                Broker.STORE_PASSWORD);
    }

    private static List<String> threadNames() {
        return Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList();
    }
}
