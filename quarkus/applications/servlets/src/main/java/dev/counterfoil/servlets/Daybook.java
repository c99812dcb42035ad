package dev.counterfoil.servlets;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;

/** The bean that the servlet calls. */
@ApplicationScoped
public class Daybook {

    @Audited
    public String book(String entry) {
        return "booked " + entry;
    }
}
