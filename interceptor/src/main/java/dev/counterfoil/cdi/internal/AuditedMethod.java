package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.internal.results.ResultObserver;
import dev.counterfoil.cdi.internal.triggers.Trigger;
import dev.counterfoil.internal.capture.call.CallSite;
import org.jspecify.annotations.Nullable;

/**
 * An audited method, ready to be called.
 *
 * @param annotated whether {@code @Audited} asks for it, and not only {@code counterfoil.packages}
 * @param suspending whether it is a Kotlin {@code suspend} function
 * @param trigger the channel or schedule that makes the container call it, if there is one
 */
record AuditedMethod(
        CallSite site,
        ResultObserver results,
        boolean annotated,
        boolean suspending,
        @Nullable Trigger trigger) {}
