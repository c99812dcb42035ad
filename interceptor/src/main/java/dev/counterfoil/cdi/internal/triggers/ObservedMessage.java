package dev.counterfoil.cdi.internal.triggers;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.snapshot.Supertypes;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A stand-in for a Reactive Messaging {@code Message} that tells a call of its ack or nack. SmallRye's own hooks for that
 * replace the message with one that lacks the connector's interfaces.
 */
final class ObservedMessage implements InvocationHandler {
    private final Object message;
    private final Call call;
    private final CompletableFuture<@Nullable Void> acknowledged;
    private final boolean followsCopies;

    private ObservedMessage(
            Object message, Call call, CompletableFuture<@Nullable Void> acknowledged, boolean followsCopies) {
        this.message = message;
        this.call = call;
        this.acknowledged = acknowledged;
        this.followsCopies = followsCopies;
    }

    /**
     * Returns a stand-in with all the message's public interfaces, unless none can be made.
     *
     * @param followsCopies whether a copy, as from {@code withPayload}, is observed too
     */
    static Optional<Object> of(
            Object message, Call call, CompletableFuture<@Nullable Void> acknowledged, boolean followsCopies) {
        Class<?>[] interfaces = Supertypes.of(message.getClass()).stream()
                .filter(type -> type.isInterface() && Modifier.isPublic(type.getModifiers()))
                .toArray(Class<?>[]::new);
        try {
            return Optional.of(Proxy.newProxyInstance(
                    message.getClass().getClassLoader(),
                    interfaces,
                    new ObservedMessage(message, call, acknowledged, followsCopies)));
        } catch (RuntimeException | Error e) { // A native image has only the proxies that were registered.
            call.recorder().contained("following a message's acknowledgement", e);
            return Optional.empty();
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        String name = method.getName();
        if (name.equals("equals") && arguments != null && arguments[0] == proxy) {
            return true;
        }
        if (name.equals("ack") || name.equals("nack")) {
            settle(arguments == null ? null : arguments[0]);
        }
        Object result;
        try {
            result = method.invoke(message, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
        if (result != null && (name.startsWith("getAck") || name.startsWith("getNack"))) {
            return settling(result);
        }
        boolean copy =
                followsCopies && method.getReturnType().isInterface() && Trigger.isMessage(method.getReturnType());
        return copy && result != null ? of(result, call, acknowledged, true).orElse(result) : result;
    }

    /** A nack's first argument is its reason, and an ack has none or its metadata. */
    private void settle(@Nullable Object firstArgument) {
        if (firstArgument instanceof Throwable reason) {
            call.threw(reason);
        }
        acknowledged.complete(null);
    }

    /** Wraps a function that acks or nacks, which an application may hand on to another message. */
    @SuppressWarnings("unchecked") // Each passes on what it is given.
    private Object settling(Object function) {
        if (function instanceof Supplier<?> plain) {
            return (Supplier<Object>) () -> {
                settle(null);
                return plain.get();
            };
        }
        if (function instanceof BiFunction<?, ?, ?> withMetadata) {
            return (BiFunction<Object, Object, Object>) (reason, metadata) -> {
                settle(reason);
                return ((BiFunction<Object, Object, ?>) withMetadata).apply(reason, metadata);
            };
        }
        if (function instanceof Function<?, ?> single) {
            return (Function<Object, Object>) argument -> {
                settle(argument);
                return ((Function<Object, ?>) single).apply(argument);
            };
        }
        return function;
    }
}
