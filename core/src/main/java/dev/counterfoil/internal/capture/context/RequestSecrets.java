package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.ExchangeSecrets;
import dev.counterfoil.internal.record.RecordContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values and names that a request has hidden so far, which its other records must hide too. Thread-safe. */
public final class RequestSecrets {
    /** How many outgoing exchanges may wait to be read for their secrets. Beyond that, the oldest is forgotten. */
    private static final int MAX_UNREAD = 32;

    private volatile MaskedFields names = MaskedFields.NONE;
    private @Nullable KnownSecrets values;
    private List<ExchangeSecrets> outgoing = List.of();

    // The incoming request as it was last seen, and its secrets.
    private RecordContent.@Nullable Http seen;
    private @Nullable ExchangeSecrets incoming;

    /** The weight of the exchanges that no draft has counted yet. */
    private long uncounted;

    /** What the last draft was given, while that is still all. */
    private Draft.@Nullable Secrets unchanged = Draft.Secrets.NONE;

    /** Returns the names that hold for errors, labels, events and the exchange from now on. */
    public MaskedFields names() {
        return names;
    }

    /** Makes a method's own names hold for the rest of the request, since its error or label travels beyond it. */
    public synchronized void adopt(MaskedFields more) {
        names = names.and(more);
    }

    /** Notes hidden values, since any call of the request may pass them on to any other. */
    public void remember(KnownSecrets hidden) {
        if (!hidden.isEmpty()) {
            synchronized (this) {
                if (values == null) {
                    values = new KnownSecrets();
                }
                values.addAll(hidden);
                unchanged = null;
            }
        }
    }

    /** Notes an outgoing exchange that has ended, whose response may have brought a token. */
    public synchronized void remember(RecordContent.Http exchange) {
        List<ExchangeSecrets> unread = new ArrayList<>();
        for (ExchangeSecrets earlier : outgoing) {
            KnownSecrets found = earlier.ifFound();
            if (found == null) {
                unread.add(earlier);
            } else {
                remember(found);
            }
        }
        unread.add(new ExchangeSecrets(exchange));
        uncounted += exchange.weight();
        outgoing = unread.subList(Math.max(0, unread.size() - MAX_UNREAD), unread.size());
        unchanged = null;
    }

    /**
     * Returns what a record that is finished now must not repeat.
     *
     * @param request the request whose own secrets count too, or null
     */
    public Draft.Secrets soFar(@Nullable EnclosingRequest request) {
        return soFar(request == null ? null : request.requestSoFar());
    }

    private synchronized Draft.Secrets soFar(RecordContent.@Nullable Http request) {

        if (request != null && (seen == null || !hidesAlike(seen, request))) {
            seen = request;
            incoming = new ExchangeSecrets(request);
            uncounted += request.weight();
            unchanged = null;
        }
        if (unchanged != null) {
            return unchanged;
        }
        KnownSecrets copy = new KnownSecrets();
        if (values != null) {
            copy.addAll(values);
        }
        List<ExchangeSecrets> exchanges = new ArrayList<>(outgoing);
        if (incoming != null) {
            exchanges.add(0, incoming);
        }
        unchanged = new Draft.Secrets(copy, exchanges, 0);
        long weight = uncounted + copy.size();
        uncounted = 0;
        return new Draft.Secrets(copy, exchanges, weight);
    }

    /** Tells whether nothing has changed that masking a request depends on. A body only ever grows. */
    @SuppressWarnings("ReferenceEquality") // A head is replaced when it changes.
    private static boolean hidesAlike(RecordContent.Http before, RecordContent.Http now) {
        return before.request() == now.request()
                && before.masker() == now.masker()
                && Objects.equals(before.routing().pathTemplate(), now.routing().pathTemplate())
                && readOf(before.requestBody()) == readOf(now.requestBody());
    }

    /** Returns how much of a body was read, as a negative number if it is hidden whole. */
    private static int readOf(@Nullable CapturedBody body) {
        return body == null ? 0 : body.isHidden() ? -body.length() : body.length();
    }
}
