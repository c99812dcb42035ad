package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.internal.results.ResultObserver;
import dev.counterfoil.internal.capture.call.CallSite;

/**
 * An audited method, ready to be called.
 *
 * @param annotated whether {@code @Audited} asks for it, and not only {@code counterfoil.packages}
 * @param suspending whether it is a Kotlin {@code suspend} function
 */
record AuditedMethod(CallSite site, ResultObserver results, boolean annotated, boolean suspending) {}
