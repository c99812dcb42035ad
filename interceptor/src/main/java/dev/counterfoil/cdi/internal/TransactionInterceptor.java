package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.capture.context.Scope;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.AroundTimeout;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Stands inside {@code @Transactional} (200), where the transaction that the method really runs in can be seen. */
@Audited
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 210)
public class TransactionInterceptor implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AuditLifecycle lifecycle;

    @Inject
    TransactionInterceptor(AuditLifecycle lifecycle) {
        this.lifecycle = lifecycle;
    }

    @AroundInvoke
    @AroundTimeout
    @Nullable
    Object join(InvocationContext invocation) throws Exception {
        if (Scope.current() instanceof Call call && call.recorder().followsTransactions() && !Scope.isMuted()) {
            AuditedMethods methods = lifecycle.methods();
            AuditedMethod method = methods == null ? null : methods.find(invocation);
            if (method != null && call.isOf(method.site())) {
                call.joinTransaction();
            }
        }
        return invocation.proceed();
    }
}
