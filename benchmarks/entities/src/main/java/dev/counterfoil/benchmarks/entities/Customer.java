package dev.counterfoil.benchmarks.entities;

import dev.counterfoil.jpa.AuditedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.hibernate.envers.Audited;

/** An entity of ordinary size, which asks both Envers and Counterfoil to audit it. */
@Entity
@Audited
@AuditedEntity(subject = "customer/${id}")
public class Customer {
    @Id
    long id;

    @Version
    int version;

    String name = "Ada Lovelace";
    String email = "ada@example.org";
    String passwordHash = "pbkdf2:9f86d081884c7d659a2feaa0c55ad015";
    String street = "Storgata 1";
    String city = "Oslo";
    LocalDate born = LocalDate.of(1990, 12, 10);
    BigDecimal credit = BigDecimal.ZERO;
    boolean active = true;
}
