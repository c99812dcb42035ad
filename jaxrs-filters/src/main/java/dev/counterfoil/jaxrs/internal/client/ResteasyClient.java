package dev.counterfoil.jaxrs.internal.client;

import dev.counterfoil.adapters.internal.Reflect;
import jakarta.ws.rs.client.ClientRequestContext;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.stream.Stream;

/**
 * Reports a failed connection of RESTEasy's client, of which no filter hears. After the last filter, an invocation asks
 * its client for the HTTP engine. For that one question it is given a stand-in, which puts the real client back.
 */
final class ResteasyClient {
    private ResteasyClient() {}

    static void watch(ClientRequestContext request, Attempt attempt) throws ReflectiveOperationException {
        Object invocation = Reflect.get(request, "getInvocation");
        Field field = Reflect.field(invocation.getClass(), "client");
        Object client = field.get(invocation);
        Method getEngine = field.getType().getMethod("httpEngine");
        Object engine = getEngine.invoke(client);
        if (Stream.of(engine.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("submit"))) {
            return; // An asynchronous engine has been fetched already.
        }
        field.set(invocation, Reflect.implement(field.getType(), (proxy, method, arguments) -> {
            if (!method.equals(getEngine)) {
                return Reflect.forward(client, method, arguments);
            }
            field.set(invocation, client);
            return Reflect.implement(getEngine.getReturnType(), (standIn, send, given) -> {
                try {
                    return Reflect.forward(engine, send, given);
                } catch (RuntimeException e) {
                    attempt.fail(request, e);
                    throw e;
                }
            });
        }));
    }
}
