package dev.counterfoil.conformance.quarkus;

import io.quarkus.arc.profile.IfBuildProfile;
import io.smallrye.common.annotation.RunOnVirtualThread;
import jakarta.ws.rs.core.Application;

/** Moves the endpoints onto virtual threads, which Quarkus builds only for Java 21 and newer. */
@IfBuildProfile("virtual")
@RunOnVirtualThread
public class OnVirtualThreads extends Application {}
