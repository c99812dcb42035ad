package dev.counterfoil.test;

import static dev.counterfoil.test.ExpectedRecord.action;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The extension with {@code weld-junit5}, which starts a container, and so a Counterfoil, for each test. */
@EnableWeld
class WeldTest {
    private static final String IBAN = "NO9386011117947";

    @WeldSetup
    final WeldInitiator weld = WeldInitiator.of(
            WeldInitiator.createWeld().addBeanClass(Refunds.class).addExtension(new CounterfoilBeans()));

    @RegisterExtension
    final AuditTrail trail = new AuditTrail();

    @RegisterExtension
    final AuditTrail impatient = new AuditTrail(Duration.ofMillis(50));

    @Inject
    Refunds refunds;

    @ApplicationScoped
    static class Refunds {
        @Audited(value = "order.refund", target = "order/${order}")
        void refund(long order, @Masked String iban) {}

        @Audited("order.settle")
        CompletableFuture<String> settle(CompletableFuture<String> bank) {
            return bank;
        }
    }

    @Test
    void recordsARefundWithoutTheAccountNumber() {
        refunds.refund(17, IBAN);

        trail.assertRecorded(action("order.refund").succeeded().target("order/17"));
        trail.assertNowhere(IBAN);
    }

    @Test
    void findsASecretInWorkThatEndsOnAnotherThread() throws InterruptedException {
        CompletableFuture<String> bank = new CompletableFuture<>();
        CompletableFuture<String> settled = refunds.settle(bank);
        Thread answer = Threads.onceThisOneWaits(() -> bank.complete("plum jam"));

        assertThatThrownBy(() -> trail.assertNowhere("plum jam")).hasMessageContaining("is in counterfoil.result");
        answer.join();
        assertThat(settled).isCompleted();
    }

    @Test
    void vouchesForNothingWhileWorkIsUnderWay() {
        CompletableFuture<String> settled = refunds.settle(new CompletableFuture<>());

        assertThatThrownBy(() -> impatient.assertNotRecorded(action("order.settle")))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("still under way (1)");
        assertThat(settled).isNotDone();
    }

    @Test
    void leavesOutALateRecordOfEarlierWork() {
        CompletableFuture<String> bank = new CompletableFuture<>();
        CompletableFuture<String> settled = refunds.settle(bank);
        trail.clear();
        bank.complete("done");
        refunds.refund(17, IBAN);

        assertThat(settled).isCompleted();
        assertThat(trail.records())
                .extracting(record -> record.field("event.action").orElseThrow())
                .containsExactly("order.refund");
    }
}
