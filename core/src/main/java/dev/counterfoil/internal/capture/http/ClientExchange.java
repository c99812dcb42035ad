package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.RequestHead;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An outgoing HTTP exchange. Its caller decides when the reply is read, if ever, and so when it ends. */
public final class ClientExchange extends Exchange {
    /** How long the caller gets to begin reading the reply, or to parse one that it has buffered. */
    private static final long MAX_IDLE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final String requestId;
    private volatile boolean typeKnown;
    private volatile long bufferedAfterNanos;
    private volatile @Nullable RequestHead redirected;

    ClientExchange(
            HttpRecorder http,
            RequestContext context,
            @Nullable Operation parent,
            String requestId,
            RequestHead request,
            Endpoint endpoint) {
        super(http, Kind.CLIENT, context, parent, request, endpoint);
        this.requestId = requestId;
        trace = recorder.traceOr(context.trace());
    }

    @Override
    public String requestId() {
        return requestId;
    }

    /** Notes the request's entity, whose types may mark properties as masked. */
    public void onRequestEntity(Object entity) {
        requestFields = maskedFieldsOf(entity, null);
    }

    /** Notes the request's headers as they were finally sent. */
    public void onRequestHeaders(Headers headers) {
        RequestHead head = request;
        request = new RequestHead(head.method(), head.path(), head.query(), headers, head.destination());
    }

    /** Notes the URL that answered, which differs from the request's after a redirect. */
    public void onAnswerFrom(URI uri) {
        RequestHead first = request;
        RequestHead last = RequestHead.to(first.method(), uri, first.headers());
        redirected = last.equals(first) ? null : last;
    }

    @Override
    public void onResponseEntity(@Nullable Object entity, @Nullable Type declared) {
        super.onResponseEntity(entity, declared);
        typeKnown = true;
    }

    /** Notes that the reply's stream is over. A reply that was only buffered waits to show the type it is read as. */
    public void onStreamEnd() {
        ResponseState answer = response;
        if (typeKnown || answer == null || answer.isUntouched() || answer.streamed()) {
            end();
        } else if (bufferedAfterNanos == 0) {
            bufferedAfterNanos = elapsedNanos();
        }
    }

    /** Ends the exchange when the caller has parsed the reply, though perhaps not read it to the very end. */
    public void endAfterParsing() {
        ResponseState answer = response;
        if (answer != null) {
            answer.body().finish();
        }
        end();
    }

    @Override
    public void giveUp(Interruption reason) {
        ResponseState answer = response;
        if (answer == null || answer.streamed()) {
            super.giveUp(reason);
        } else {
            end(null, lastHeard(answer)); // The peer did answer; only the caller never finished with it.
        }
    }

    @Override
    protected boolean isOverdue() {
        ResponseState answer = response;
        return answer != null
                && !answer.streamed()
                && !answer.body().awaited
                && (answer.isUntouched() || bufferedAfterNanos > 0)
                && elapsedNanos() - lastHeard(answer) > MAX_IDLE_NANOS;
    }

    @Override
    @Nullable
    CapturedBody bodyOf(ResponseState answer) {
        CapturedBody read = answer.body().capture(true, answer.streamed());
        return read != null && read.cut() && answer.body().count() == 1
                ? CapturedBody.missing(answer.headers().contentLength(), BodyState.UNREAD)
                : read;
    }

    @Override
    RecordContent.Routing routing() {
        String template = route == null ? http.routes().withSecretFitting(request.path()) : route;
        return new RecordContent.Routing(request.method(), route, template, null, redirected);
    }

    private long lastHeard(ResponseState answer) {
        return Math.max(answer.afterNanos(), bufferedAfterNanos);
    }
}
