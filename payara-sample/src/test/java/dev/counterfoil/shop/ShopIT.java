package dev.counterfoil.shop;

import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import dev.counterfoil.harness.ShopVisit;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Starts the real server, visits the shop, stops the server, and reads the trail that it left. */
class ShopIT {
    private static ShopVisit visit;
    private static ShopVisit.Step anonymous;
    private static JournalView journal;
    private static String log;

    @BeforeAll
    static void visitTheShop() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/shop-it"));
        Path application = Path.of("target/shop.war").toAbsolutePath();
        Server shop = Server.start(Platform.PAYARA, application, dir, List.of("-XX:TieredStopAtLevel=1"), Map.of());
        try (shop) {
            visit = ShopVisit.to(shop.awaitReady());
            anonymous = ShopVisit.post(HttpClient.newHttpClient(), shop, "/orders", null, "{}");
        }
        journal = new JournalView(dir.resolve("journal"));
        log = shop.log();
    }

    @Test
    void recordsEachExchangeWithTheStatusThatTheClientGot() {
        assertThat(visit.steps()).extracting(ShopVisit.Step::status).containsExactly(200, 201, 200, 409);
        assertThat(anonymous.status()).isEqualTo(401);
        Stream.concat(visit.steps().stream(), Stream.of(anonymous))
                .forEach(step -> assertThat(journal.find(ends("http", step.requestId())))
                        .singleElement()
                        .matches(having("http.response.status_code", Integer.toString(step.status()))));
    }

    @Test
    void linksACallToItsRequestAndUser() {
        AuditRecord exchange = journal.await(ends("http", visit.refund().requestId()));
        AuditRecord call =
                journal.await(ends("call", visit.refund().requestId()).and(having("event.action", "order.refund")));

        assertThat(exchange.field("event.action")).contains("POST /orders/{id}/refund");
        assertThat(exchange.field("user.name")).contains("customer");
        assertThat(call.field("user.name")).contains("customer");
        assertThat(call.field("counterfoil.parent")).contains(exchange.id());
        assertThat(call.field("counterfoil.target")).contains("order/1");
        assertThat(call.field("counterfoil.arguments.iban")).contains("***");
        assertThat(call.field("code.function.name")).contains("dev.counterfoil.shop.Refunds.refund");
    }

    @Test
    void takesTheAccountNumberOutOfTheError() {
        AuditRecord exchange = journal.await(ends("http", visit.failure().requestId()));

        assertThat(visit.failure().body()).contains(ShopVisit.IBAN);
        assertThat(exchange.field("error.message")).contains("Order 1 was already refunded, so nothing goes to ***");
    }

    @Test
    void leavesNoSecretInTheJournalOrTheLog() {
        assertThat(List.of(journal.find(record -> true).toString(), log))
                .allSatisfy(text -> assertThat(text)
                        .contains("order.refund")
                        .doesNotContain(ShopVisit.PASSWORD, ShopVisit.CARD, ShopVisit.IBAN, visit.token()));
    }

    @Test
    void recordsItsOwnStop() {
        assertThat(journal.find(having("event.action", "counterfoil.stop"))).hasSize(1);
    }
}
