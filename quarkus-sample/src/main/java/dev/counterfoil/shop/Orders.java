package dev.counterfoil.shop;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.Optional;

/** What can be done with an order. Each call is recorded below its request. */
@Transactional
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class Orders {
    @PersistenceContext
    EntityManager database;

    /** The card number needs no annotation: its name gives it away. */
    @Audited(value = "order.place", target = "Order/${result.id}", subject = "customer/${customer}")
    public Order place(String customer, String item, String city, String cardNumber) {
        Order order = new Order(customer, item, city);
        database.persist(order);
        return order;
    }

    @Audited(value = "order.redirect", target = "Order/${id}", subject = "customer/${customer}")
    public void redirect(String customer, long id, String city) {
        find(id).filter(order -> order.belongsTo(customer))
                .orElseThrow(NotFoundException::new)
                .sendTo(city);
    }

    @Audited(value = "order.refund", target = "Order/${id}")
    public void refund(long id, @Masked String iban) {
        find(id).orElseThrow(NotFoundException::new).refundTo(iban);
    }

    private Optional<Order> find(long id) {
        return Optional.ofNullable(database.find(Order.class, id));
    }
}
