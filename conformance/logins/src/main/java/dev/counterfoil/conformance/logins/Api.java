package dev.counterfoil.conformance.logins;

import jakarta.annotation.security.DeclareRoles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Starts JAX-RS. */
@ApplicationPath("/api")
@ApplicationScoped
@DeclareRoles({"clerks", "admins"})
public class Api extends Application {}
