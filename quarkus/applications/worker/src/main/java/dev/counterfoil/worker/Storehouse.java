package dev.counterfoil.worker;

import jakarta.enterprise.context.ApplicationScoped;

/** The bean that the job calls. */
@ApplicationScoped
public class Storehouse {

    /** A type that only an audited method's signature shows. */
    public record Login(String host, String password) {}

    public void connect(Login login) {}
}
