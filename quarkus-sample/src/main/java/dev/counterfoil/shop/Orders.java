package dev.counterfoil.shop;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The shop's orders. On the class, the annotation audits every method. */
@Audited
@ApplicationScoped
public class Orders {
    private static final BigDecimal PRICE = new BigDecimal("24.50");

    private final AtomicLong lastId = new AtomicLong();
    private final Map<Long, Order> orders = new ConcurrentHashMap<>();

    /** The card number needs no annotation: its name gives it away. */
    @Audited(value = "order.place", target = "order/${result.id}", message = "Ordered ${quantity} x ${item}")
    public Order place(String item, int quantity, String cardNumber) {
        Order order = new Order(lastId.incrementAndGet(), item, quantity, PRICE.multiply(BigDecimal.valueOf(quantity)));
        orders.put(order.id(), order);
        return order;
    }

    public Optional<Order> find(long id) {
        return Optional.ofNullable(orders.get(id));
    }
}
