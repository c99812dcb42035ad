package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Code;
import dev.counterfoil.internal.policy.Plan;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Everything about a resource method, or the lack of one, that does not change from request to request. */
public final class Endpoint {
    private static final int MAX_MASKERS = 64;

    final @Nullable String function;
    final Secrecy request;
    final Secrecy response;
    final Plan plan;

    private final Masker masker;
    private final ConcurrentMap<Set<String>, Masker> widened = new ConcurrentHashMap<>();

    Endpoint(@Nullable Code code, Secrecy request, Secrecy response, Masker base, Plan plan) {
        this.function = code == null ? null : code.fullName();
        this.request = request;
        this.response = response;
        this.masker = base.withNames(request.and(response).names());
        this.plan = plan;
    }

    /** Returns the names that the method's own signature and annotations hide. */
    public Secrecy names() {
        return new Secrecy(request.and(response).names(), false);
    }

    /** Returns the masker for an exchange that has turned out to need further names. */
    Masker masker(Set<String> more) {
        Masker known = more.isEmpty() ? masker : widened.get(more);
        if (known == null) {
            known = masker.withNames(more);
            if (widened.size() < MAX_MASKERS) {
                widened.put(more, known);
            }
        }
        return known;
    }
}
