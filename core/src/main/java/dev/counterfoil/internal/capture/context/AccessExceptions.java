package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.record.Failure;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises the exceptions with which containers enforce {@code @RolesAllowed} and its kin. */
final class AccessExceptions {
    /** Not those of JAX-RS, which its client also throws when another server refuses. */
    private static final Set<String> TYPES = Set.of(
            "jakarta.ejb.EJBAccessException",
            "jakarta.ejb.AccessLocalException",
            "io.quarkus.security.ForbiddenException",
            "io.quarkus.security.UnauthorizedException");

    private AccessExceptions() {}

    /** Returns the innermost such exception among an exception and its causes, or null. */
    static @Nullable Throwable in(Throwable thrown) {
        Throwable found = null;
        for (Throwable cause : Failure.chainOf(thrown)) {
            for (Class<?> type = cause.getClass(); type != null; type = type.getSuperclass()) {
                found = TYPES.contains(type.getName()) ? cause : found;
            }
        }
        return found;
    }
}
