package dev.counterfoil;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Decides how values of one type appear in arguments, results, events and changes.
 *
 * <p>Renderers are found as CDI beans and by {@link ServiceLoader}, or given to the builder. They run on the caller's
 * thread, concurrently. The renderer of the most specific type wins, and one that throws costs a placeholder.
 *
 * @param <T> the type rendered, with its subtypes
 */
public interface ValueRenderer<T> {

    /** Returns the type that this renderer is for. */
    Class<T> type();

    /**
     * Returns what is recorded in place of the value: a string, a map or any other object, which is then masked and
     * limited like the rest.
     */
    @Nullable
    Object render(T value);
}
