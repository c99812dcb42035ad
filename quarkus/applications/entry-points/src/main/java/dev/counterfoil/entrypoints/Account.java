package dev.counterfoil.entrypoints;

import dev.counterfoil.cdi.Audited;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;

/** An entity with static methods, as Panache has them. */
@Entity
@SuppressWarnings("NullAway.Init") // Hibernate's.
public class Account extends PanacheEntity {
    @Column(unique = true)
    public String name;

    @Audited(target = "account/${name}")
    public static void add(String name, String password) {
        Account account = new Account();
        account.name = password.isEmpty() ? "nobody" : name;
        account.persist();
    }

    @Audited
    public static String farewell(String from) {
        return "goodbye from " + from;
    }
}
