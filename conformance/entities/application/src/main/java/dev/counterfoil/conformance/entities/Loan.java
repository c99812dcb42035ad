package dev.counterfoil.conformance.entities;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** An entity that only {@code counterfoil.entities} selects. */
@Entity
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // The provider fills it in, and reads it.
public class Loan {
    @Id
    private String title;

    @ManyToOne(fetch = FetchType.LAZY)
    private Person borrower;

    protected Loan() {}

    Loan(String title, Person borrower) {
        this.title = title;
        this.borrower = borrower;
    }
}
