package dev.counterfoil.test;

import static dev.counterfoil.test.ExpectedRecord.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditContext;
import jakarta.inject.Inject;
import org.jboss.weld.junit5.auto.AddExtensions;
import org.jboss.weld.junit5.auto.EnableAutoWeld;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The extension with {@code weld-junit5}, when that finds the beans from the test's injection points. */
@EnableAutoWeld
@AddExtensions(CounterfoilBeans.class)
class AutoWeldTest {
    @RegisterExtension
    final AuditTrail trail = new AuditTrail();

    @Inject
    WeldTest.Refunds refunds;

    @Inject
    AuditContext audit;

    @Test
    void recordsCallsAndEventsOnce() {
        refunds.refund(17, "NO9386011117947");
        audit.event("letter.sent", null);

        trail.assertRecorded(action("order.refund").argument("iban", "***"));
        trail.assertRecorded(action("letter.sent"));
        assertThat(trail.records()).hasSize(2);
    }
}
