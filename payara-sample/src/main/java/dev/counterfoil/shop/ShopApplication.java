package dev.counterfoil.shop;

import jakarta.annotation.security.DeclareRoles;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Starts JAX-RS. Counterfoil needs no mention here. */
@ApplicationPath("/")
@DeclareRoles("customer")
public class ShopApplication extends Application {}
