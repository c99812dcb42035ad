package dev.counterfoil.jpa.standalone;

import dev.counterfoil.jpa.AuditedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.time.Instant;

/** The example in docs/guides/entities.md. */
@Entity
@AuditedEntity(subject = "customer/${id}", exclude = "lastSeen")
public class Customer {
    @Id
    @GeneratedValue
    Long id;

    String city;
    String password;
    Instant lastSeen;
}
