package dev.counterfoil.conformance.entities.quarkus;

import dev.counterfoil.jpa.AuditedEntity;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Entity;

/** An entity in the style of Panache. */
@Entity
@AuditedEntity
public class Book extends PanacheEntity {
    public String shelf = "new";
}
