package dev.counterfoil.conformance.logins.quarkus;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;

/** A bean that no user may call. */
@ApplicationScoped
public class Vault {
    @RolesAllowed("admins")
    public String open() {
        return "open";
    }
}
