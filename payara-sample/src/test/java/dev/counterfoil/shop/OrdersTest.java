package dev.counterfoil.shop;

import static dev.counterfoil.test.ExpectedRecord.action;

import dev.counterfoil.test.AuditTrail;
import dev.counterfoil.test.CounterfoilBeans;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.util.Map;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How a Jakarta EE application tests its audit trail without a server: its beans run in Weld, on a database in memory. */
@EnableWeld
class OrdersTest {
    private static final String CARD = "4111 1111 1111 1111";
    private static final String IBAN = "NO9386011117947";

    @AutoClose
    final EntityManagerFactory factory = Persistence.createEntityManagerFactory(
            "shop",
            Map.of(
                    "jakarta.persistence.transactionType", "RESOURCE_LOCAL",
                    "jakarta.persistence.jtaDataSource", "",
                    "jakarta.persistence.jdbc.url", "jdbc:h2:mem:test"));

    final EntityManager database = factory.createEntityManager();

    @WeldSetup
    final WeldInitiator weld = WeldInitiator.from(
                    WeldInitiator.createWeld().addBeanClass(Orders.class).addExtension(new CounterfoilBeans()))
            .setPersistenceContextFactory(injectionPoint -> database)
            .build();

    @RegisterExtension
    final AuditTrail trail = new AuditTrail();

    @Inject
    Orders orders;

    @Test
    void recordsWhoseOrderWasRefundedAndNoSecret() {
        database.getTransaction().begin();
        long order = orders.place("ada", "teapot", "Oslo", CARD).getId();
        database.flush();
        orders.refund(order, IBAN);
        database.getTransaction().commit();

        trail.assertRecorded(action("order.refund").argument("id", order).succeeded());
        trail.assertRecorded(action("Order.update").subject("customer/ada").change("/status", "PLACED", "REFUNDED"));
        trail.assertNowhere(CARD, IBAN);
    }
}
