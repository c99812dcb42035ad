package dev.counterfoil.conformance.entities;

import dev.counterfoil.jpa.AuditedEntity;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.HashSet;
import java.util.Set;

/** An entity that asks to be audited. */
@Entity
@AuditedEntity(subject = "member/${id}")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // The provider fills it in, and reads it.
public class Person {
    @Id
    @GeneratedValue
    private Long id;

    @Version
    private int version;

    private String city;
    private String password;

    @ElementCollection
    private Set<String> tags = new HashSet<>();

    protected Person() {}

    public Person(String city) {
        this.city = city;
    }

    public Long getId() {
        return id;
    }

    public void moveTo(String other) {
        city = other;
    }

    public void secure(String secret) {
        password = secret;
        tags.add("secured");
    }
}
