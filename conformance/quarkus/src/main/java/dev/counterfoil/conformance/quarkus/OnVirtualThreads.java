package dev.counterfoil.conformance.quarkus;

import io.quarkus.arc.profile.IfBuildProfile;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.RunOnVirtualThread;
import jakarta.ws.rs.core.Application;

/** Moves every endpoint onto virtual threads, in the build that asks for it. */
@Blocking
@RunOnVirtualThread
@IfBuildProfile("virtual")
public class OnVirtualThreads extends Application {}
