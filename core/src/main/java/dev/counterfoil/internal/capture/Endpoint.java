package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Code;
import dev.counterfoil.internal.policy.Plan;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Everything about a resource method, or the lack of one, that does not change from request to request. */
public final class Endpoint {
    private static final int MAX_REPLY_TYPES = 64;

    final @Nullable String function;
    final Masker masker;
    final Plan plan;

    private final Snapshots snapshots;
    /** By class name, so that no class is pinned. An empty value means that the whole body is masked. */
    private final ConcurrentMap<String, Optional<Masker>> byReplyType = new ConcurrentHashMap<>();

    Endpoint(@Nullable Code code, Masker masker, Plan plan, Snapshots snapshots) {
        this.function = code == null ? null : code.fullName();
        this.masker = masker;
        this.plan = plan;
        this.snapshots = snapshots;
    }

    /** Returns the masker for a reply whose type the method's signature did not tell, or nothing if it is all hidden. */
    Optional<Masker> maskerFor(Type type) {
        String name = type.getTypeName();
        Optional<Masker> known = byReplyType.get(name);
        if (known == null) {
            known = MaskedTypes.isMasked(type)
                    ? Optional.empty()
                    : Optional.of(masker.withNames(snapshots.maskedNames(type)));
            if (byReplyType.size() < MAX_REPLY_TYPES) {
                byReplyType.put(name, known);
            }
        }
        return known;
    }
}
