package dev.counterfoil.conformance.ear.ejb;

import dev.counterfoil.cdi.Audited;
import jakarta.ejb.Stateless;

/** A session bean that both WARs call. */
@Stateless
public class Reservations {
    @Audited
    public String reserve(String item) {
        return "reserved " + item;
    }
}
