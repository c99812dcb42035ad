package dev.counterfoil.internal.record;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The templates of one method: how its calls are put into words, and whose data they touch. */
public record MessageTemplates(
        Template action,
        @Nullable Template target,
        @Nullable Template message,
        List<Template> subjects) {

    /** Returns the templates of a method that has only a fixed action. */
    public static MessageTemplates of(String action) {
        return new MessageTemplates(Template.literal(action), null, null, List.of());
    }

    public MessageTemplates withTarget(Template other) {
        return new MessageTemplates(action, other, message, subjects);
    }

    public boolean any(Predicate<Template> test) {
        return Stream.concat(Stream.of(action, target, message).filter(Objects::nonNull), subjects.stream())
                .anyMatch(test);
    }
}
