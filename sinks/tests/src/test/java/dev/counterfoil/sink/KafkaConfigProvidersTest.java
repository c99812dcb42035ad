package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Producer settings that MicroProfile Config would read differently from Kafka. */
@ExtendWith(SharedServers.class)
class KafkaConfigProvidersTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    /** The broker's certificate does not name localhost, so only the empty algorithm lets the producer in. */
    @Test
    void aProvidersExpressionAndAnEmptyValueReachTheProducer(Broker broker, @TempDir Path application)
            throws Exception {
        Broker.Topic topic = broker.newTopic();
        Files.writeString(
                application.resolve("kafka.properties"),
                "login=%s\nstore=%s".formatted(Broker.PASSWORD, Broker.STORE_PASSWORD));
        Path configuration =
                Files.createDirectory(application.resolve("META-INF")).resolve("microprofile-config.properties");
        Files.writeString(configuration, """
                secrets=%s
                counterfoil.sinks=kafka
                counterfoil.kafka.topic=%s
                counterfoil.kafka.producer.bootstrap.servers=%s
                counterfoil.kafka.producer.config.providers=file
                counterfoil.kafka.producer.config.providers.file.class=org.apache.kafka.common.config.provider.FileConfigProvider
                counterfoil.kafka.producer.security.protocol=${protocol:SASL_SSL}
                counterfoil.kafka.producer.sasl.mechanism=PLAIN
                counterfoil.kafka.producer.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule \\
                  required username="%s" password="${file:${secrets}:login}";
                counterfoil.kafka.producer.ssl.truststore.location=%s
                counterfoil.kafka.producer.ssl.truststore.password=${file:${secrets}:store}
                counterfoil.kafka.producer.ssl.endpoint.identification.algorithm=
                counterfoil.kafka.producer.ssl.keystore.location=
                """.formatted(
                        application.resolve("kafka.properties"),
                        topic.name(),
                        broker.secureAddress().replace("127.0.0.1", "localhost"),
                        Broker.USER,
                        broker.trustStore()));
        ClassLoader usual = Thread.currentThread().getContextClassLoader();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {application.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            try (Counterfoil counterfoil = Counterfoil.builder().build()) {
                assertThat(counterfoil.flush(Jvm.PATIENCE)).isTrue();
            }
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }

        assertThat(topic.lines()).anyMatch(line -> line.contains("counterfoil.start"));
    }

    @Test
    void anEmptyValueThatTheProducerCannotTakeCountsAsNotSet(Broker broker) throws Exception {
        Broker.Topic topic = broker.newTopic();

        sinks.open(
                        topic,
                        "producer.acks",
                        "",
                        "producer.linger.ms",
                        "",
                        "producer.transactional.id",
                        "",
                        "producer.value.serializer",
                        "",
                        "producer.sasl.jaas.config",
                        "")
                .write(Records.events(1));

        assertThat(topic.lines()).hasSize(1);
    }

    @Test
    void aProviderWithNoClassStopsStartUp(Broker broker) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open(
                        broker.absentTopic(),
                        "producer.config.providers",
                        "file",
                        "producer.ssl.key.password",
                        "${file:a:b}"))
                .withMessageStartingWith("counterfoil.kafka.producer.config.providers.file.class is \"\"");
    }

    @Test
    void anExpressionOfNoListedProviderIsCheckedLikeAnyOtherValue(Broker broker) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sinks.open(
                        broker.absentTopic(),
                        "producer.config.providers",
                        "file",
                        "producer.linger.ms",
                        "${env:LINGER}"))
                .withMessageStartingWith("counterfoil.kafka.producer.linger.ms is ");
    }
}
