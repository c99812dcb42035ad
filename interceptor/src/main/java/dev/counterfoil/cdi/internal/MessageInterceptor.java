package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.internal.deployment.MessageDelivery;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.AroundTimeout;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.jspecify.annotations.Nullable;

/** Records the calls of the message-driven beans in {@code counterfoil.packages}. It is bound to the others too. */
@MessageDelivery
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 10)
public class MessageInterceptor {
    private final AuditLifecycle lifecycle;

    @Inject
    MessageInterceptor(AuditLifecycle lifecycle) {
        this.lifecycle = lifecycle;
    }

    @AroundInvoke
    @AroundTimeout
    @Nullable
    Object audit(InvocationContext invocation) throws Exception {
        AuditedMethods methods = Scope.isMuted() ? null : lifecycle.methods();
        if (methods == null
                || !methods.calls
                        .packages()
                        .covers(MethodAnnotations.withoutProxy(
                                        invocation.getTarget().getClass())
                                .getName())) {
            return invocation.proceed();
        }
        // An annotated method has the usual interceptors. The EJB container begins a transaction outside them all.
        AuditedMethod method = methods.find(invocation);
        return CallInterception.run(invocation, methods, method == null || method.annotated() ? null : method, true);
    }
}
