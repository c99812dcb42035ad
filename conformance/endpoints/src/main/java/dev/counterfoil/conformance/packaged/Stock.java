package dev.counterfoil.conformance.packaged;

import jakarta.enterprise.context.ApplicationScoped;

/** A bean with no annotation of Counterfoil's. */
@ApplicationScoped
public class Stock {

    public int count(String item) {
        return item.length();
    }
}
