package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.RequestHead;
import java.lang.reflect.Type;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An outgoing exchange. Its caller decides when the reply is read, if ever, and so when it ends. */
public final class ClientExchange extends Exchange {
    /** How long the caller gets to begin reading the reply, or to parse one that it has buffered. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final String requestId;
    private volatile boolean typeKnown;
    private volatile long bufferedAfterNanos;

    ClientExchange(
            Recorder recorder,
            RequestContext story,
            @Nullable Operation parent,
            String requestId,
            RequestHead request,
            Endpoint endpoint) {
        super(recorder, Kind.CLIENT, story, parent, request, endpoint);
        this.requestId = requestId;
        trace = recorder.traceOr(story.trace);
    }

    @Override
    public String requestId() {
        return requestId;
    }

    /** Notes the request's entity, whose types may mark properties as masked. */
    public void sending(Object entity) {
        requestSecrecy = secrecyOf(entity, null);
    }

    /** Notes the request's headers as they were finally sent. */
    public void sent(Headers headers) {
        RequestHead line = request;
        request = new RequestHead(line.method(), line.path(), line.query(), headers, line.destination());
    }

    @Override
    public void replyingWith(@Nullable Object entity, @Nullable Type declared) {
        super.replyingWith(entity, declared);
        typeKnown = true;
    }

    /** Notes that the reply's stream is over. A reply that was only buffered waits to show the type it is read as. */
    public void streamEnded() {
        Reply answer = reply;
        if (typeKnown || answer == null || answer.isUntouched() || answer.streamed()) {
            end();
        } else if (bufferedAfterNanos == 0) {
            bufferedAfterNanos = elapsedNanos();
        }
    }

    /** Ends the exchange when the caller has parsed the reply, though perhaps not read it to the very end. */
    public void readWhole() {
        Reply answer = reply;
        if (answer != null) {
            answer.body().finish();
        }
        end();
    }

    @Override
    public void giveUp(Interruption reason) {
        Reply answer = reply;
        if (answer == null || answer.streamed()) {
            super.giveUp(reason);
        } else {
            end(null, lastHeard(answer)); // The peer did answer; only the caller never finished with it.
        }
    }

    @Override
    boolean isOverdue() {
        Reply answer = reply;
        return answer != null
                && !answer.streamed()
                && (answer.isUntouched() || bufferedAfterNanos > 0)
                && elapsedNanos() - lastHeard(answer) > PATIENCE_NANOS;
    }

    @Override
    @Nullable
    CapturedBody payloadOf(Reply answer) {
        return answer.received();
    }

    private long lastHeard(Reply answer) {
        return Math.max(answer.afterNanos(), bufferedAfterNanos);
    }
}
