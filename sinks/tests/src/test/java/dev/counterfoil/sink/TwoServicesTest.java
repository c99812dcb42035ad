package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.sink.fixture.Broker;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Service;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServers.class)
class TwoServicesTest {

    @Test
    void findsTheWholeRequestUnderOneId(Broker broker, Postgres postgres, @TempDir Path directory) throws Exception {
        Broker.Topic topic = broker.newTopic();
        TestDatabase database = postgres.newDatabase();
        JournalNode back = new JournalNode(directory.resolve("stock"), "stock", "stock-1");
        JournalNode front = new JournalNode(directory.resolve("shop"), "shop", "shop-1");
        HttpClient customer = HttpClient.newHttpClient();

        try (Service stock = new Service(back.start(topic, database), Loopback.freePort(), Optional.empty());
                Service shop =
                        new Service(front.start(topic, database), Loopback.freePort(), Optional.of(stock.orders()))) {
            Service.order(customer, shop.orders(), "{\"item\":\"another\"}");
            String id = Service.requestId(Service.order(customer, shop.orders(), "{\"item\":\"tea\"}"));

            await().atMost(Jvm.PATIENCE).ignoreExceptions().untilAsserted(() -> {
                assertThat(database.query("SELECT service, kind, record #>> '{http,request,body,content}'"
                                + " FROM counterfoil_record WHERE request_id = '" + id + "' ORDER BY occurred_at"))
                        .containsExactly(
                                "shop|http|{\"item\":\"tea\"}",
                                "shop|client|{\"item\":\"tea\"}",
                                "stock|http|{\"item\":\"tea\"}");
                assertThat(topic.messages())
                        .filteredOn(message -> message.key().equals(id))
                        .extracting(ConsumerRecord::value)
                        .hasSameElementsAs(
                                database.query("SELECT line FROM counterfoil_record WHERE request_id = '" + id + "'"));
            });
        }
    }
}
