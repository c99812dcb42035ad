package dev.counterfoil.shop;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Pays money back, once for each order. */
@ApplicationScoped
public class Refunds {
    private final Set<Long> refunded = ConcurrentHashMap.newKeySet();

    @Audited(value = "order.refund", target = "order/${order.id}")
    public Receipt refund(Order order, @Masked String iban) {
        if (!refunded.add(order.id())) {
            // A careless message: Counterfoil takes the account number out of it.
            throw new AlreadyRefunded("Order " + order.id() + " was already refunded, so nothing goes to " + iban);
        }
        return new Receipt("R-" + order.id(), order.total());
    }
}
