package dev.counterfoil.conformance.logins.mechanisms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;

/** Jakarta Security's Basic authentication. */
@ApplicationScoped
@BasicAuthenticationMechanismDefinition(realmName = "logins")
public class JakartaBasic extends Clerks {}
