package dev.counterfoil.cdi.internal.triggers;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Supertypes;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What makes the container call a method: a channel, a schedule or an address on the event bus.
 *
 * @param target its name in a record, such as {@code channel/orders}
 * @param messageIndex which parameter is a Reactive Messaging {@code Message}, or -1
 * @param acknowledges whether the method must acknowledge that message itself
 */
public record Trigger(String target, int messageIndex, boolean acknowledges) {
    private static final String MESSAGING = "org.eclipse.microprofile.reactive.messaging.";

    /** An identity that stands in the configuration: <code>${jobs.name}</code>, <code>${jobs.name:nightly}</code>. */
    private static final Pattern EXPRESSION = Pattern.compile("\\$?\\{([^:}]+)(?::([^}]*))?}");

    /** Returns the trigger that a method's annotations declare. */
    public static Optional<Trigger> of(Class<?> type, Method method) {
        List<Annotation> annotations =
                Stream.of(method.getAnnotations()).flatMap(Trigger::unpacked).toList();
        List<String> channels = members(annotations, MESSAGING + "Incoming", "value");
        if (!channels.isEmpty()) {
            boolean manual = members(annotations, MESSAGING + "Acknowledgment", "value").stream()
                    .allMatch("MANUAL"::equals);
            boolean passesOn =
                    !members(annotations, MESSAGING + "Outgoing", "value").isEmpty();
            return Optional.of(
                    new Trigger(join("channel/", channels, ""), messageIndexOf(method), manual && !passesOn));
        }
        List<String> jobs = members(annotations, "io.quarkus.scheduler.Scheduled", "identity");
        if (!jobs.isEmpty()) {
            return Optional.of(new Trigger(join("job/", jobs, type.getName() + "#" + method.getName()), -1, false));
        }
        List<String> addresses = members(annotations, "io.quarkus.vertx.ConsumeEvent", "value");
        return addresses.isEmpty()
                ? Optional.empty()
                : Optional.of(new Trigger(join("address/", addresses, type.getName()), -1, false));
    }

    /** Makes the call's outcome follow what the method does with its message, if it has one. */
    public void observeMessage(InvocationContext invocation, Call call) {
        @Nullable Object[] arguments = invocation.getParameters().clone();
        Object message = messageIndex < 0 ? null : arguments[messageIndex];
        if (message == null) {
            return;
        }
        CompletableFuture<@Nullable Void> acknowledged = new CompletableFuture<>();
        Optional<Object> standIn =
                invocation.getMethod().getParameterTypes()[messageIndex].isInterface()
                        ? ObservedMessage.of(message, call, acknowledged, acknowledges)
                        : Optional.empty();
        if (standIn.isPresent()) {
            arguments[messageIndex] = standIn.get();
            invocation.setParameters(arguments);
        } else {
            acknowledged.cancel(false);
        }
        if (acknowledges) {
            call.succeedsOnlyAfter(acknowledged);
        }
    }

    /** Nacks the message if the method would have had to acknowledge it, and tells whether it did. */
    public boolean nack(InvocationContext invocation, Throwable reason) throws ReflectiveOperationException {
        Object message = acknowledges && messageIndex >= 0 ? invocation.getParameters()[messageIndex] : null;
        if (message == null) {
            return false;
        }
        invocation
                .getMethod()
                .getParameterTypes()[messageIndex]
                .getMethod("nack", Throwable.class)
                .invoke(message, reason);
        return true;
    }

    static boolean isMessage(Class<?> type) {
        return Supertypes.named(MESSAGING + "Message", type).isPresent();
    }

    private static int messageIndexOf(Method method) {
        return IntStream.range(0, method.getParameterCount())
                .filter(i -> isMessage(method.getParameterTypes()[i]))
                .findFirst()
                .orElse(-1);
    }

    /** Takes repeated annotations out of their container. */
    private static Stream<Annotation> unpacked(Annotation annotation) {
        return Annotations.member(annotation, "value") instanceof Annotation[] repeated
                ? Stream.of(repeated)
                : Stream.of(annotation);
    }

    private static List<String> members(List<Annotation> annotations, String type, String member) {
        return annotations.stream()
                .filter(annotation -> annotation.annotationType().getName().equals(type))
                .map(annotation -> String.valueOf(Annotations.member(annotation, member)))
                .toList();
    }

    private static String join(String kind, List<String> names, String unnamed) {
        return names.stream()
                .map(name -> name.isEmpty() ? unnamed : configured(name))
                .distinct()
                .collect(Collectors.joining(",", kind, ""));
    }

    private static String configured(String name) {
        Matcher expression = EXPRESSION.matcher(name);
        return expression.matches()
                ? EngineBuilder.discoverSettings()
                        .value(expression.group(1))
                        .or(() -> Optional.ofNullable(expression.group(2)))
                        .orElse(name)
                : name;
    }
}
