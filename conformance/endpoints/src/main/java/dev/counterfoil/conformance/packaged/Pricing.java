package dev.counterfoil.conformance.packaged;

import jakarta.enterprise.context.ApplicationScoped;

/** A bean that configuration excludes. */
@ApplicationScoped
public class Pricing {

    public int price(String item) {
        return item.length();
    }
}
