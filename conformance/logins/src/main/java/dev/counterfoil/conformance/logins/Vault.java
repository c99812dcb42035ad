package dev.counterfoil.conformance.logins;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;

/** An enterprise bean that no user may call. */
@Stateless
public class Vault {
    @RolesAllowed("admins")
    public String open() {
        return "open";
    }
}
