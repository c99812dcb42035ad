package dev.counterfoil.internal.capture.context;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.RecordEncoder;
import dev.counterfoil.internal.record.Trace;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The state that a request, or an outermost call, shares with everything that it causes. Thread-safe. */
public final class RequestContext {
    private static final int MAX_LABELS = 32;

    private final Recorder recorder;
    private final @Nullable String requestId;
    private final @Nullable TailSampler sampler;
    private final RequestSecrets secrets = new RequestSecrets();
    private volatile @Nullable EnclosingRequest request;
    private volatile @Nullable User user;
    private volatile @Nullable String clientAddress;
    private volatile @Nullable Trace trace;
    private volatile Map<String, String> labels = Map.of();
    private volatile boolean durable;
    private @Nullable WeakReference<Throwable> lastRefusal;

    /**
     * Creates the context of a request or, with no id, of work outside any.
     *
     * @param sampled whether sampling may yet drop its records, which must then wait for its end
     */
    public RequestContext(Recorder recorder, @Nullable String requestId, boolean sampled) {
        this.recorder = recorder;
        this.requestId = requestId;
        this.sampler = sampled ? new TailSampler() : null;
    }

    public @Nullable String requestId() {
        return requestId;
    }

    public RequestSecrets secrets() {
        return secrets;
    }

    /** Returns the incoming exchange, if there is one. */
    public @Nullable EnclosingRequest request() {
        return request;
    }

    public void setRequest(EnclosingRequest incoming) {
        request = incoming;
    }

    public @Nullable User user() {
        return user;
    }

    /** Sets the user, who is often known only after the thread has entered the request. */
    public void setUser(@Nullable User known) {
        user = known;
        if (recorder.mdc.showsUser()) {
            Operation current = recorder.current();
            if (current != null && current.context == this) {
                showInMdc();
            }
        }
    }

    public @Nullable String clientAddress() {
        return clientAddress;
    }

    public void setClientAddress(@Nullable String address) {
        clientAddress = address;
    }

    public @Nullable Trace trace() {
        return trace;
    }

    public void setTrace(@Nullable Trace current) {
        trace = current;
    }

    /** Writes this request into the MDC. Whoever made it current there, a scope or the runtime, also takes it out. */
    public void showInMdc() {
        recorder.mdc.put(this);
    }

    public Map<String, String> labels() {
        return labels;
    }

    public synchronized void label(String name, String value) {
        String key = name.substring(0, Math.min(name.length(), RecordEncoder.MAX_LABEL));
        if (labels.size() == MAX_LABELS && !labels.containsKey(key)) {
            recorder.diagnostics.warnSparingly(
                    "labels",
                    () -> "A request has more than " + MAX_LABELS + " labels; the later ones are left out."
                            + " Put further values into the details of AuditContext.event.");
            return;
        }
        Map<String, String> copy = new LinkedHashMap<>(labels);
        copy.put(key, TextLimits.label(value));
        labels = copy;
    }

    /** Tells whether the request, or any call of it so far, has durable delivery. Its entity changes then have it too. */
    public boolean isDurable() {
        return durable;
    }

    void markDurable() {
        durable = true;
    }

    /** Tells whether a refusal is met for the first time, and not on its way out through the enclosing calls. */
    synchronized boolean isNewRefusal(Throwable refusal) {
        boolean known = lastRefusal != null && lastRefusal.refersTo(refusal);
        lastRefusal = new WeakReference<>(refusal);
        return !known;
    }

    /** Hands a record to delivery, at once or when sampling has decided. */
    public void emit(Draft draft) {
        if (sampler == null) {
            recorder.delivery.submit(draft);
        } else {
            sampler.add(draft).forEach(recorder.delivery::submit);
        }
    }

    /** Takes the request out of sampling from here on. */
    public void keep() {
        if (sampler != null) {
            sampler.keep().forEach(recorder.delivery::submit);
        }
    }

    /** Settles sampling, if it is not settled yet. */
    public void sample(double share) {
        if (sampler != null) {
            sampler.decide(share, ThreadLocalRandom.current().nextDouble()).forEach(recorder.delivery::submit);
        }
    }
}
