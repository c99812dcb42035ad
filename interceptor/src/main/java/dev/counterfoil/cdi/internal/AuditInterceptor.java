package dev.counterfoil.cdi.internal;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.context.StartGate;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.AroundTimeout;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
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

    private final Auditing auditing;

    @Inject
    AuditInterceptor(Auditing auditing) {
        this.auditing = auditing;
    }

    @AroundInvoke
    @AroundTimeout
    @Nullable
    Object audit(InvocationContext invocation) throws Exception {
        // Muted covers beans that Counterfoil calls while it starts, when asking for it would start it again.
        AuditedMethods methods = Scope.isMuted() ? null : auditing.methods();
        AuditedMethod method = methods == null ? null : find(methods, invocation);
        Call call = methods == null || method == null
                ? null
                : methods.calls.begin(method.site(), invocation.getParameters());
        if (method == null || call == null) {
            return invocation.proceed();
        }
        StartGate gate = call.admit();
        if (gate.wouldBlockEventLoop()) {
            return withoutWaiting(invocation, method, call, gate);
        }
        try {
            gate.await();
        } catch (AuditUnavailableException refusal) {
            call.threw(refusal);
            throw refusal;
        }
        return proceed(invocation, method, call);
    }

    static @Nullable AuditedMethod find(AuditedMethods methods, InvocationContext invocation) {
        try {
            Object target = invocation.getTarget(); // Null for a static method, which Quarkus can intercept.
            Method method = invocation.getMethod();
            return methods.find(target == null ? method.getDeclaringClass() : target.getClass(), method);
        } catch (RuntimeException | LinkageError e) {
            methods.recorder.lost("reading a method's annotations", e);
            return null;
        }
    }

    private static @Nullable Object proceed(InvocationContext invocation, AuditedMethod method, Call call)
            throws Exception {
        Object result;
        Scope scope = Scope.enter(call);
        try {
            result = invocation.proceed();
        } catch (Throwable thrown) {
            call.threw(thrown);
            throw thrown;
        } finally {
            scope.close();
        }
        return method.returns().follow(result, call);
    }

    /** An event loop cannot wait for the disk, so a method that returns later is also started later. */
    private static @Nullable Object withoutWaiting(
            InvocationContext invocation, AuditedMethod method, Call call, StartGate gate) throws Exception {
        Optional<Executor> eventLoop = call.recorder().eventLoop();
        if (eventLoop.isPresent() && method.returns().canDefer()) {
            CompletionStage<?> opened = gate.later(eventLoop.get()).thenAccept(refusal -> {
                if (refusal != null) {
                    call.threw(refusal);
                    throw refusal;
                }
            });
            return method.returns().defer(opened, () -> proceed(invocation, method, call));
        }
        if (call.isInDurableRequest()) {
            return proceed(invocation, method, call);
        }
        AuditUnavailableException refusal = new AuditUnavailableException(
                "an event loop cannot wait for the disk; return a Uni or a CompletionStage, or call from a worker thread");
        call.threw(refusal);
        throw refusal;
    }
}
