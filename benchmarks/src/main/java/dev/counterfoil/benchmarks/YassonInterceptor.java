package dev.counterfoil.benchmarks;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/** What a team would write by hand: the same record, through Yasson, on the caller's thread and with no masking. */
@YassonInterceptor.Logged
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class YassonInterceptor {
    /** Its binding. */
    @InterceptorBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Logged {}

    private final Jsonb jsonb = JsonbBuilder.create();
    private final Tally tally;

    @Inject
    YassonInterceptor(Tally tally) {
        this.tally = tally;
    }

    @AroundInvoke
    Object log(InvocationContext call) throws Exception {
        Instant start = Instant.now();
        long startNanos = System.nanoTime();
        Object result = call.proceed();
        Method method = call.getMethod();
        Class<?> type = method.getDeclaringClass();
        tally.add(jsonb.toJson(Map.of(
                "@timestamp", start.toString(),
                "event",
                        Map.of(
                                "id",
                                UUID.randomUUID().toString(),
                                "action",
                                type.getSimpleName() + "." + method.getName(),
                                "outcome",
                                "success",
                                "duration",
                                System.nanoTime() - startNanos),
                "service", Map.of("name", "application", "node", Map.of("name", "node")),
                "code", Map.of("function", Map.of("name", type.getName() + "." + method.getName())),
                "counterfoil",
                        Map.of(
                                "format",
                                1,
                                "kind",
                                "call",
                                "arguments",
                                Map.of("order", call.getParameters()[0]),
                                "result",
                                result))));
        return result;
    }
}
