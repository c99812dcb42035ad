package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.internal.snapshot.Annotations;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Undoes what the Kotlin compiler does to a function's name, parameters and result. */
public final class KotlinFunctions {
    /** A value class adds a hash, as in {@code pay-K8x2a_Q}, and {@code internal} the module, as in {@code pay$shop}. */
    private static final Pattern SUFFIX = Pattern.compile("(?<=.)(?:-[\\w-]{7})?(?:\\$\\w+)?$");

    private KotlinFunctions() {}

    /** Returns the name in the source of a Java or Kotlin method. */
    static String sourceName(Method method) {
        boolean kotlin = Annotations.on(List.of(method.getDeclaringClass())).has("kotlin.Metadata");
        return kotlin ? SUFFIX.matcher(method.getName()).replaceFirst("") : method.getName();
    }

    /** Tells whether the method is a {@code suspend} function, whose last parameter is not in the source. */
    public static boolean isSuspending(Method method) {
        int count = method.getParameterCount();
        return count > 0 && method.getParameterTypes()[count - 1].getName().equals("kotlin.coroutines.Continuation");
    }

    /** Tells whether a {@code suspend} function returned only to say that it will go on later. */
    public static boolean isSuspension(Class<?> result) {
        return result.getName().equals("kotlin.coroutines.intrinsics.CoroutineSingletons");
    }

    /** Tells whether a {@code suspend} function is calling itself to go on, which it flags in its state's sign bit. */
    public static boolean isResuming(@Nullable Object continuation) {
        if (continuation == null) {
            return false;
        }
        try {
            Field label = continuation.getClass().getDeclaredField("label");
            return label.trySetAccessible() && label.get(continuation) instanceof Integer state && state < 0;
        } catch (ReflectiveOperationException noStateMachine) {
            return false;
        }
    }
}
