package dev.counterfoil.conformance.entities.war;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The JAX-RS application. */
@ApplicationPath("/")
public class ClubApplication extends Application {}
