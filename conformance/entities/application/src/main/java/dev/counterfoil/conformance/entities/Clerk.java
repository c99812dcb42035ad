package dev.counterfoil.conformance.entities;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.security.Principal;

/** Makes the clerk the user of every request. */
@Provider
@Priority(Priorities.AUTHENTICATION)
public class Clerk implements ContainerRequestFilter, SecurityContext {

    @Override
    public void filter(ContainerRequestContext request) {
        request.setSecurityContext(this);
    }

    @Override
    public Principal getUserPrincipal() {
        return () -> "clerk";
    }

    @Override
    public boolean isUserInRole(String role) {
        return false;
    }

    @Override
    public boolean isSecure() {
        return false;
    }

    @Override
    public String getAuthenticationScheme() {
        return BASIC_AUTH;
    }
}
