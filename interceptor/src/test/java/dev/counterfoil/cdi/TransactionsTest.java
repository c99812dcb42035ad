package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import com.arjuna.ats.internal.jta.transaction.arjunacore.TransactionSynchronizationRegistryImple;
import dev.counterfoil.AuditContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.stream.IntStream;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.Test;

/** With Narayana. The conformance suite covers {@code @Transactional} on the servers. */
@EnableWeld
class TransactionsTest {
    @WeldSetup
    final WeldInitiator weld = WeldFixture.with(Books.class);

    @Inject
    WeldFixture container;

    @Inject
    Books books;

    private final TransactionManager transactions = com.arjuna.ats.jta.TransactionManager.transactionManager();

    @ApplicationScoped
    static class Books {
        @Inject
        AuditContext audit;

        @Produces
        static TransactionSynchronizationRegistry registry() {
            return new TransactionSynchronizationRegistryImple();
        }

        @Audited
        public void book() {
            audit.event("booked", null);
        }
    }

    @Test
    void waitsForTheCommit() throws Exception {
        transactions.begin();
        books.book();
        assertThat(container.calls("event.id")).isEmpty();

        transactions.commit();

        assertThat(container.calls("counterfoil.transaction")).containsExactly("committed");
    }

    @Test
    void saysThatASuccessfulCallAndItsEventWereRolledBack() throws Exception {
        transactions.begin();
        books.book();
        transactions.setRollbackOnly();
        books.book();
        transactions.rollback();

        assertThat(container.calls("counterfoil.transaction")).containsExactly("rolled_back", "rolled_back");
        assertThat(container.fields("event", "counterfoil.transaction")).containsExactly("rolled_back", "rolled_back");
        assertThat(container.calls("event.outcome")).containsOnly("success");
    }

    @Test
    void saysNothingOutsideATransaction() {
        books.book();

        assertThat(container.calls("counterfoil.transaction")).containsExactly((String) null);
    }

    @Test
    void holdsNoMoreThanTheQueueWouldForALongTransaction() throws Exception {
        transactions.begin();
        IntStream.range(0, 20_000).forEach(i -> books.book());
        transactions.commit();

        assertThat(container.calls("counterfoil.transaction")).hasSize(20_000).containsOnly("committed", "unknown");
    }
}
