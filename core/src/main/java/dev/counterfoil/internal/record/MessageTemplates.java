package dev.counterfoil.internal.record;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a method's calls are put into words. */
public record MessageTemplates(
        Template action,
        @Nullable Template target,
        @Nullable Template message) {

    public boolean any(Predicate<Template> test) {
        return Stream.of(action, target, message).filter(Objects::nonNull).anyMatch(test);
    }
}
