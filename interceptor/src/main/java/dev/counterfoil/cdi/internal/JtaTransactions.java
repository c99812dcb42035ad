package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.engine.Beans;
import dev.counterfoil.internal.record.TransactionEnd;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Optional;
import java.util.function.Consumer;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** Learns how JTA transactions end. */
public final class JtaTransactions implements Hooks.Transactions {
    private final TransactionSynchronizationRegistry registry;

    private JtaTransactions(TransactionSynchronizationRegistry registry) {
        this.registry = registry;
    }

    /** Finds the registry as a bean, or else where Jakarta EE binds it. */
    public static Optional<Hooks.Transactions> find(Beans beans) {
        return beans.find(TransactionSynchronizationRegistry.class, null)
                .or(JtaTransactions::lookUp)
                .map(JtaTransactions::new);
    }

    @Override
    public boolean enlist(Consumer<TransactionEnd> listener) {
        switch (registry.getTransactionStatus()) {
            case Status.STATUS_ACTIVE -> registry.registerInterposedSynchronization(new Listener(listener));
            // Doomed already, and too late to register with.
            case Status.STATUS_MARKED_ROLLBACK, Status.STATUS_ROLLING_BACK, Status.STATUS_ROLLEDBACK ->
                listener.accept(TransactionEnd.ROLLED_BACK);
            default -> {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("BanJNDI") // The name is a constant.
    private static Optional<TransactionSynchronizationRegistry> lookUp() {
        try {
            return Optional.ofNullable(InitialContext.doLookup("java:comp/TransactionSynchronizationRegistry"));
        } catch (NamingException notJakartaEe) {
            return Optional.empty();
        }
    }

    private record Listener(Consumer<TransactionEnd> listener) implements Synchronization {
        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            listener.accept(
                    switch (status) {
                        case Status.STATUS_COMMITTED -> TransactionEnd.COMMITTED;
                        case Status.STATUS_ROLLEDBACK -> TransactionEnd.ROLLED_BACK;
                        default -> TransactionEnd.UNKNOWN;
                    });
        }
    }
}
