package dev.counterfoil.platform.internal.conventions;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Entities whose getters would each run a query. */
public final class Shop {

    private Shop() {}

    @Entity(name = "Customer")
    @Table(name = "customer")
    public static class Customer {
        @Id
        long id;

        String name;
        String password;

        public String getName() {
            return name;
        }

        public String getPassword() {
            return password;
        }
    }

    @Entity(name = "Purchase")
    @Table(name = "purchase")
    public static class Purchase {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Customer customer;

        @OneToMany(mappedBy = "purchase")
        List<Item> items = new ArrayList<>();

        public long getId() {
            return id;
        }

        public Customer getCustomer() {
            return customer;
        }

        public List<Item> getItems() {
            return Collections.unmodifiableList(items);
        }

        public String getSummary() {
            return items.size() + " for " + getCustomer().getName();
        }
    }

    @Entity(name = "Item")
    @Table(name = "item")
    public static class Item {
        @Id
        long id;

        @ManyToOne
        Purchase purchase;

        public Purchase getPurchase() {
            return purchase;
        }
    }
}
