package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.capture.call.CallSite;

/** An audited method, ready to be called. */
record AuditedMethod(CallSite site, Returns returns) {}
