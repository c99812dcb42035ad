package dev.counterfoil.internal.adapter;

import java.security.Principal;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Knows the user of work that is no request, where the container's standard APIs do not. Found by
 * {@link ServiceLoader} on every runtime.
 */
public interface CallerSource {
    /** Returns the user that the current thread works for, if this source knows one. */
    @Nullable
    Principal caller();
}
