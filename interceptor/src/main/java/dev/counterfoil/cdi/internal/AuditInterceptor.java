package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.internal.capture.context.Scope;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.AroundTimeout;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Records a call. It stands outside security (150 on Quarkus), transactions (200), validation and retries, so that it
 * sees a denied or rolled-back call as its caller does.
 */
@Audited
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 10)
public class AuditInterceptor implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AuditLifecycle lifecycle;

    @Inject
    AuditInterceptor(AuditLifecycle lifecycle) {
        this.lifecycle = lifecycle;
    }

    @AroundInvoke
    @AroundTimeout
    @Nullable
    Object audit(InvocationContext invocation) throws Exception {
        // Muted covers beans that Counterfoil calls while it starts, when asking for it would start it again.
        AuditedMethods methods = Scope.isMuted() ? null : lifecycle.methods();
        return methods == null
                ? invocation.proceed()
                : CallInterception.run(invocation, methods, methods.find(invocation), false);
    }
}
