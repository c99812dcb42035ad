package dev.counterfoil.shop;

import dev.counterfoil.Masked;
import dev.counterfoil.jpa.AuditedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import org.jspecify.annotations.Nullable;

/** An order in the database. Each change to it is recorded, as data about its customer. */
@Entity
@Table(name = "orders")
@AuditedEntity(subject = "customer/${customer}")
public class Order {
    /** How far an order has come. */
    public enum Status {
        PLACED,
        REFUNDED
    }

    @Id
    @GeneratedValue
    long id;

    @Version
    int version;

    String customer;
    String item;
    String city;

    @Enumerated(EnumType.STRING)
    Status status = Status.PLACED;

    /** The trail shows that it changed, and never its value. */
    @Masked
    @Nullable
    String iban;

    @SuppressWarnings("NullAway.Init") // The persistence provider sets the fields.
    protected Order() {}

    Order(String customer, String item, String city) {
        this.customer = customer;
        this.item = item;
        this.city = city;
    }

    public long getId() {
        return id;
    }

    public String getItem() {
        return item;
    }

    public String getCity() {
        return city;
    }

    public Status getStatus() {
        return status;
    }

    boolean belongsTo(String name) {
        return customer.equals(name);
    }

    void sendTo(String newCity) {
        city = newCity;
    }

    void refundTo(String account) {
        if (status == Status.REFUNDED) {
            // A careless message: Counterfoil takes the account number out of it.
            throw new AlreadyRefunded("Order " + id + " was already refunded, so nothing goes to " + account);
        }
        status = Status.REFUNDED;
        iban = account;
    }
}
