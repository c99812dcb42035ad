package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.Draft;
import org.jspecify.annotations.Nullable;

/** The values and names that a request has hidden so far, which its other records must hide too. Thread-safe. */
public final class RequestSecrets {
    private volatile MaskedFields names = MaskedFields.NONE;
    private @Nullable KnownSecrets values;

    /** Returns the names that hold for errors, labels, events and the exchange from now on. */
    public MaskedFields names() {
        return names;
    }

    /** Makes a method's own names hold for the rest of the request, since its error or label travels beyond it. */
    public synchronized void adopt(MaskedFields more) {
        names = names.and(more);
    }

    /** Notes hidden values, since an error may carry them from any call of the request into any other record of it. */
    public void remember(KnownSecrets hidden) {
        if (!hidden.isEmpty()) {
            synchronized (this) {
                if (values == null) {
                    values = new KnownSecrets();
                }
                values.addAll(hidden);
            }
        }
    }

    /**
     * Returns what must not come back in an error.
     *
     * @param request the request whose own secrets count too, or null
     */
    public Draft.Secrets forError(@Nullable EnclosingRequest request) {
        KnownSecrets copy = new KnownSecrets();
        synchronized (this) {
            if (values != null) {
                copy.addAll(values);
            }
        }
        return new Draft.Secrets(copy, request == null ? null : request.requestSoFar());
    }
}
