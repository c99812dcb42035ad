package dev.counterfoil.conformance.logins.mechanisms;

import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.auth.LoginConfig;

/** MicroProfile JWT, for Payara, which does not take that from {@code web.xml}. */
@ApplicationScoped
@LoginConfig(authMethod = "MP-JWT")
public class Bearer {}
