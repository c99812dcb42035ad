package dev.counterfoil.cdi.internal;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.context.StartGate;
import dev.counterfoil.platform.internal.methods.KotlinFunctions;
import jakarta.interceptor.InvocationContext;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs one intercepted call between its start and end records. */
final class CallInterception {
    private CallInterception() {}

    /**
     * Runs the call, and returns what its caller gets.
     *
     * @param method null if it is not audited
     * @param inTransaction whether the method's own transaction has begun already
     */
    static @Nullable Object run(
            InvocationContext invocation, AuditedMethods methods, @Nullable AuditedMethod method, boolean inTransaction)
            throws Exception {
        if (method == null) {
            return invocation.proceed();
        }
        @Nullable Object[] arguments = invocation.getParameters();
        boolean resuming = method.suspending() && KotlinFunctions.isResuming(arguments[arguments.length - 1]);
        Call call = resuming ? null : methods.calls.begin(method.site(), arguments, method.trigger() != null);
        if (call == null) {
            return invocation.proceed();
        }
        if (method.trigger() != null) {
            method.trigger().observeMessage(invocation, call);
        }
        if (inTransaction) {
            call.joinTransaction();
        }
        StartGate gate = call.admit();
        if (gate.wouldBlockEventLoop()) {
            return withoutWaiting(invocation, method, call, gate);
        }
        try {
            gate.await();
        } catch (AuditUnavailableException refusal) {
            call.threw(refusal);
            return refuse(invocation, method, refusal);
        }
        return proceed(invocation, method, call);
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
        return method.results().follow(result, call);
    }

    /** An event loop cannot wait for the disk, so a method that returns later is also started later. */
    private static @Nullable Object withoutWaiting(
            InvocationContext invocation, AuditedMethod method, Call call, StartGate gate) throws Exception {
        Optional<Executor> eventLoop = call.recorder().eventLoop();
        if (eventLoop.isPresent() && method.results().canDefer()) {
            CompletableFuture<@Nullable AuditUnavailableException> answer = gate.later(eventLoop.get())
                    .thenApply(refusal -> {
                        if (refusal != null) {
                            call.threw(refusal);
                        }
                        return refusal;
                    })
                    .toCompletableFuture();
            return method.results().defer(answer, () -> {
                AuditUnavailableException refusal = answer.join();
                return refusal == null ? proceed(invocation, method, call) : refuse(invocation, method, refusal);
            });
        }
        if (call.isInDurableRequest()) {
            return proceed(invocation, method, call);
        }
        AuditUnavailableException refusal = new AuditUnavailableException(
                "an event loop cannot wait for the disk; return a Uni or a CompletionStage, or call from a worker thread");
        call.threw(refusal);
        return refuse(invocation, method, refusal);
    }

    /** A method that must acknowledge its message nacks it, since an exception would stop its channel. */
    private static @Nullable Object refuse(
            InvocationContext invocation, AuditedMethod method, AuditUnavailableException refusal)
            throws ReflectiveOperationException {
        if (method.trigger() == null || !method.trigger().nack(invocation, refusal)) {
            throw refusal;
        }
        return method.results().empty();
    }
}
