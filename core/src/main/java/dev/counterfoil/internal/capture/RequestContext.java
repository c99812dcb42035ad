package dev.counterfoil.internal.capture;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.RecordEncoder;
import dev.counterfoil.internal.record.Trace;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What a request, or an outermost call, shares with everything that it causes. Any thread may use it. */
final class RequestContext {
    private static final int MAX_LABELS = 32;

    final @Nullable String requestId;
    volatile @Nullable User user;
    volatile @Nullable Trace trace;
    /** The incoming exchange, if there is one. */
    volatile @Nullable Exchange request;

    private final Recorder recorder;
    private final @Nullable TailSampler sampler;
    private volatile Map<String, String> labels = Map.of();
    private volatile MaskedFields names = MaskedFields.NONE;
    private @Nullable KnownSecrets knownSecrets;

    RequestContext(Recorder recorder, @Nullable String requestId, boolean sampled) {
        this.recorder = recorder;
        this.requestId = requestId;
        this.sampler = sampled ? new TailSampler() : null;
    }

    Map<String, String> labels() {
        return labels;
    }

    /** Returns the names that hold for errors, labels, events and the exchange from now on. */
    MaskedFields names() {
        return names;
    }

    /** Makes a method's own names hold for the rest of the story, since its error or label travels beyond it. */
    synchronized void adopt(MaskedFields more) {
        names = names.and(more);
    }

    synchronized void label(String name, String value) {
        String key = name.substring(0, Math.min(name.length(), RecordEncoder.MAX_LABEL));
        if (labels.size() == MAX_LABELS && !labels.containsKey(key)) {
            recorder.diagnostics.warnSparingly(
                    "labels", () -> "A request has more than " + MAX_LABELS + " labels; the later ones are left out.");
            return;
        }
        Map<String, String> copy = new LinkedHashMap<>(labels);
        // One character over the limit, so that masking knows the value was cut.
        copy.put(key, value.substring(0, Math.min(value.length(), RecordEncoder.MAX_LABEL + 1)));
        labels = copy;
    }

    /** Notes hidden values, since an error may carry them from any call of the request into any other record of it. */
    void remember(KnownSecrets hidden) {
        if (!hidden.isEmpty()) {
            synchronized (this) {
                if (knownSecrets == null) {
                    knownSecrets = new KnownSecrets();
                }
                knownSecrets.addAll(hidden);
            }
        }
    }

    /** Returns what must not come back in the error of one of this story's operations. */
    Draft.Secrets secretsFor(Operation failed) {
        KnownSecrets copy = new KnownSecrets();
        synchronized (this) {
            if (knownSecrets != null) {
                copy.addAll(knownSecrets);
            }
        }
        Exchange exchange = request;
        return new Draft.Secrets(copy, exchange == null || exchange == failed ? null : exchange.requestSoFar());
    }

    void emit(Draft draft) {
        if (sampler == null) {
            recorder.delivery.submit(draft);
        } else {
            sampler.add(draft).forEach(recorder.delivery::submit);
        }
    }

    /** Takes the story out of sampling from here on. */
    void keep() {
        if (sampler != null) {
            sampler.keep().forEach(recorder.delivery::submit);
        }
    }

    /** Settles sampling, if it is not settled yet. */
    void sample(double share) {
        if (sampler != null) {
            sampler.decide(share, ThreadLocalRandom.current().nextDouble()).forEach(recorder.delivery::submit);
        }
    }
}
