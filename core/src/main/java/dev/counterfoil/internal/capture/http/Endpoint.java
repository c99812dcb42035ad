package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.MaskerCache;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.MethodPolicy;
import dev.counterfoil.internal.policy.MethodRef;
import org.jspecify.annotations.Nullable;

/** Everything about a resource method, or the lack of one, that does not change from request to request. */
public final class Endpoint {
    final @Nullable String function;
    final MaskedFields request;
    final MaskedFields response;
    final MethodPolicy plan;
    final MaskerCache maskers;

    /** Whether it has {@code @RolesAllowed}, and so needs a user. */
    final boolean needsUser;

    Endpoint(
            @Nullable MethodRef method,
            MaskedFields request,
            MaskedFields response,
            Masker base,
            MethodPolicy plan,
            boolean needsUser) {
        this.function = method == null ? null : method.fullName();
        this.request = request;
        this.response = response;
        this.maskers = new MaskerCache(base, request.and(response));
        this.plan = plan;
        this.needsUser = needsUser;
    }

    /** Returns the names that the method's own signature and annotations hide. */
    MaskedFields names() {
        return new MaskedFields(request.and(response).names(), false);
    }
}
