package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.cdi.AuditName;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.diagnostics.Loggers;
import dev.counterfoil.internal.snapshot.Annotations;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names parameters from the best source that each has. It may read a class file, so callers keep the answer. */
public final class ParameterNames {
    private static final Logger LOG = Loggers.named(Diagnostics.LOGGER);

    /** Quarkus moves the code of a static method that it intercepts, and its names, to a method with this suffix. */
    private static final String ORIGINAL_SUFFIX = "_orig";

    private ParameterNames() {}

    /**
     * A method's parameter names, in order and all different.
     *
     * @param guessed whether any is only a position, such as {@code arg0}, which masking by name cannot recognise
     */
    public record Names(List<String> names, boolean guessed) {}

    /** Tries {@link AuditName}, {@code -parameters}, the debug table and {@link #wireName}, in that order. */
    public static Names of(Method method) {
        Parameter[] parameters = method.getParameters();
        Map<Integer, String> sourceNames = sourceNames(method);
        List<String> names = new ArrayList<>();
        boolean guessed = false;
        for (int i = 0; i < parameters.length; i++) {
            Parameter parameter = parameters[i];
            String sourceName = sourceNames.get(i);
            Optional<String> name = Optional.ofNullable(parameter.getAnnotation(AuditName.class))
                    .map(AuditName::value)
                    .filter(explicit -> !explicit.isBlank())
                    .or(() -> Optional.ofNullable(sourceName))
                    .or(() -> wireName(parameter));
            guessed |= name.isEmpty() && !(i == parameters.length - 1 && KotlinFunctions.isSuspending(method));
            names.add(unique(name.orElse("arg" + i), names));
        }
        return new Names(List.copyOf(names), guessed);
    }

    /** Returns the name in the source of a parameter that has an {@link AuditName}. */
    public static Optional<String> replacedName(Method method, int index) {
        Parameter parameter = method.getParameters()[index];
        if (!parameter.isAnnotationPresent(AuditName.class)) {
            return Optional.empty();
        }
        return Optional.ofNullable(sourceNames(method).get(index));
    }

    /**
     * Returns the name that an annotation such as {@code @HeaderParam} gives a parameter, on its own method or, as
     * JAX-RS allows, on one that it overrides.
     */
    public static Optional<String> wireName(Parameter parameter) {
        Method method = (Method) parameter.getDeclaringExecutable();
        int index = List.of(method.getParameters()).indexOf(parameter);
        Annotations annotations =
                Annotations.on(OverriddenMethods.declarations(method.getDeclaringClass(), method).stream()
                        .map(each -> each.getParameters()[index])
                        .toList());
        return annotations.all().isEmpty()
                ? Optional.empty()
                : ParameterBindings.boundName(annotations, sourceNames(method).get(index));
    }

    /** Returns the names that the compiler has kept, by the parameter's index. */
    private static Map<Integer, String> sourceNames(Method method) {
        Parameter[] parameters = method.getParameters();
        if (Arrays.stream(parameters).allMatch(Parameter::isNamePresent)) {
            return IntStream.range(0, parameters.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> i, i -> parameters[i].getName()));
        }
        return original(method).map(ParameterNames::sourceNames).orElseGet(() -> debugNames(method));
    }

    private static Optional<Method> original(Method method) {
        if (!Modifier.isStatic(method.getModifiers())) {
            return Optional.empty();
        }
        try {
            return Optional.of(method.getDeclaringClass()
                    .getDeclaredMethod(method.getName() + ORIGINAL_SUFFIX, method.getParameterTypes()));
        } catch (NoSuchMethodException notTransformed) {
            return Optional.empty();
        }
    }

    private static Map<Integer, String> debugNames(Method method) {
        try {
            return DebugTable.names(method);
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.log(Level.FINE, e, () -> "Cannot read the class file of " + method.getDeclaringClass());
            return Map.of();
        }
    }

    /** The separator keeps the name's words whole, so that a second {@code pin} is still masked. */
    private static String unique(String name, List<String> taken) {
        String candidate = name;
        for (int number = 2; taken.contains(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }
}
