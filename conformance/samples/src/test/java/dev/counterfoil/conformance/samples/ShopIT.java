package dev.counterfoil.conformance.samples;

import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import dev.counterfoil.harness.ShopVisit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Starts each sample on its real server, visits the shop, stops the server, and reads the trail that it left. */
@ParameterizedClass
@EnumSource(names = {"QUARKUS", "PAYARA"})
class ShopIT {
    private static ShopVisit visit;
    private static JournalView journal;
    private static String log;

    @Parameter
    Platform platform;

    @BeforeParameterizedClassInvocation
    static void visitTheShop(Platform platform) throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target", platform.name()));
        Server shop = ShopVisit.startShop(platform, dir, Map.of());
        try (shop) {
            visit = ShopVisit.to(shop.awaitReady());
        }
        journal = new JournalView(dir.resolve("journal"));
        log = shop.log();
    }

    @Test
    void recordsEachExchangeWithTheStatusThatTheClientGot() {
        assertThat(visit.steps()).extracting(ShopVisit.Step::status).containsExactly(201, 204, 403, 204, 409, 401);
        visit.steps()
                .forEach(step -> assertThat(journal.find(ends("http", step.requestId())))
                        .singleElement()
                        .matches(having("http.response.status_code", Integer.toString(step.status()))));
    }

    @Test
    void linksACallAndItsChangeToTheirRequestAndUser() {
        AuditRecord exchange = only("http", visit.refund());
        AuditRecord call = only("call", visit.refund());
        AuditRecord change = only("change", visit.refund());

        assertThat(exchange.field("event.action")).contains("POST /orders/{id}/refund");
        assertThat(List.of(exchange, call, change)).allMatch(having("user.name", "grace"));
        assertThat(call.field("counterfoil.parent")).contains(exchange.id());
        assertThat(call.field("counterfoil.target")).contains(visit.target());
        assertThat(call.field("counterfoil.arguments.iban")).contains("***");
        assertThat(call.field("code.function.name")).contains("dev.counterfoil.shop.Orders.refund");
        assertThat(change.field("counterfoil.parent")).contains(call.id());
    }

    @Test
    void holdsTheHistoryOfTheOrderAsItsCustomersData() {
        assertThat(journal.find(having("counterfoil.kind", "change")))
                .allMatch(having("counterfoil.target", visit.target()))
                .allMatch(having("counterfoil.subjects", "[\"customer/ada\"]"))
                .allMatch(having("counterfoil.transaction", "committed"))
                .extracting(record -> record.field("event.action").orElseThrow())
                .containsExactly("Order.insert", "Order.update", "Order.update");
        assertThat(only("change", visit.redirect()).field("counterfoil.changes"))
                .contains("[{\"path\":\"/city\",\"before\":\"Oslo\",\"after\":\"Bergen\"}]");
    }

    @Test
    void recordsLoginsAndRefusals() {
        assertThat(only("http", visit.order()).field("counterfoil.security")).contains("login");
        assertThat(only("http", visit.denial()))
                .matches(having("counterfoil.security", "denied"))
                .matches(having("user.name", "ada"));
        assertThat(only("http", visit.failedLogin()))
                .matches(having("counterfoil.security", "login_failed"))
                .matches(having("counterfoil.attempted_user", "grace"));
    }

    @Test
    void takesTheAccountNumberOutOfTheError() {
        assertThat(visit.secondRefund().body()).contains(ShopVisit.IBAN);
        assertThat(only("http", visit.secondRefund()).field("error.message"))
                .contains("Order 1 was already refunded, so nothing goes to ***");
    }

    @Test
    void leavesNoSecretInTheJournalOrTheLog() {
        assertThat(List.of(journal.find(record -> true).toString(), log))
                .allSatisfy(text -> assertThat(text).contains("order.refund").doesNotContain(ShopVisit.secrets()));
    }

    @Test
    void recordsItsOwnStop() {
        assertThat(journal.find(having("event.action", "counterfoil.stop"))).hasSize(1);
    }

    private static AuditRecord only(String kind, ShopVisit.Step step) {
        List<AuditRecord> records = journal.find(ends(kind, step.requestId()));
        assertThat(records).hasSize(1);
        return records.get(0);
    }
}
