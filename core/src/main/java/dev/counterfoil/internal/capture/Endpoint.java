package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Code;
import dev.counterfoil.internal.policy.Plan;
import org.jspecify.annotations.Nullable;

/** Everything about a resource method, or the lack of one, that does not change from request to request. */
public final class Endpoint {

    final @Nullable String function;
    final Secrecy request;
    final Secrecy response;
    final Plan plan;
    final Maskers maskers;

    Endpoint(@Nullable Code code, Secrecy request, Secrecy response, Masker base, Plan plan) {
        this.function = code == null ? null : code.fullName();
        this.request = request;
        this.response = response;
        this.maskers = new Maskers(base, request.and(response));
        this.plan = plan;
    }

    /** Returns the names that the method's own signature and annotations hide. */
    public Secrecy names() {
        return new Secrecy(request.and(response).names(), false);
    }
}
