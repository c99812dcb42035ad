package dev.counterfoil.sink.payara;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Turns JAX-RS on. */
@ApplicationPath("/")
public class SinksApplication extends Application {}
