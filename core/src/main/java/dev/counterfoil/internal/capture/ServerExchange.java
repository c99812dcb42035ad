package dev.counterfoil.internal.capture;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.RequestHead;
import java.io.IOException;
import java.security.Principal;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An incoming exchange: the beginning of a story. */
public final class ServerExchange extends Exchange {
    private static final Set<String> KNOWN_METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final int MAX_CAUSES = 8;

    private volatile boolean identified;

    ServerExchange(Recorder recorder, RequestContext story, RequestHead request, Endpoint unmatched) {
        super(recorder, Kind.HTTP, story, null, request, unmatched);
        // Not the active span: before tracing's own filter has run, the thread may still hold another request's.
        trace = story.trace;
    }

    @Override
    public String requestId() {
        return requireNonNull(story.requestId);
    }

    /** Notes the address of the socket's other end. */
    public void cameFrom(@Nullable String peerAddress) {
        clientIp = recorder.addresses.resolve(peerAddress, request.headers());
    }

    /** Notes a sub-resource locator on the way to the method, whose parameters may be masked. */
    public void passed(Endpoint locator) {
        requestSecrecy = requestSecrecy.and(locator.names());
    }

    @Override
    public void matched(Endpoint method, @Nullable String template) {
        super.matched(method, template);
        if (!method.plan.mayLeadTo(ruleInput, decision -> decision.sample() < 1)) {
            story.sample(1);
        }
    }

    /** Takes the active span as this request's, once tracing has begun one for it. */
    public void joinActiveSpan() {
        trace = recorder.traceOr(trace);
        story.trace = trace;
    }

    /** Notes the container's principal as the user for now, until {@link #identify} knows better. */
    public void presume(@Nullable Principal principal) {
        if (principal != null && !identified) {
            story.user = recorder.resolveUser(() -> principal, request.headers());
        }
    }

    /** Works out the user, unless that is known. The adapter calls it only while the request is still its own. */
    public void identify(Supplier<@Nullable Principal> principal) {
        User user = identified ? null : recorder.resolveUser(principal, request.headers());
        if (user != null) {
            identified = true;
            story.user = user;
        }
    }

    @Override
    public StartGate admit() {
        joinActiveSpan();
        return super.admit();
    }

    /** Returns the status of the reply that has begun, or 0. */
    public int status() {
        Reply begun = reply;
        return begun == null ? 0 : begun.status();
    }

    /** Corrects the reply's status and headers, on a runtime that settles them only after the body has begun. */
    public void repliedWith(int status, Headers headers) {
        Reply begun = reply;
        if (begun != null) {
            reply = begun.as(status, headers);
        }
    }

    /** Forgets a reply of which nothing was sent. */
    public void withdrawReply() {
        reply = null;
    }

    /** Ends an exchange whose reply broke off. Unless something else went wrong first, the client has left. */
    public void brokeOff() {
        Throwable cause = error;
        for (int depth = 0; cause != null && !(cause instanceof IOException) && depth < MAX_CAUSES; depth++) {
            cause = cause.getCause();
        }
        giveUp(error == null || cause instanceof IOException ? Interruption.CLIENT_LEFT : Interruption.ABORTED);
    }

    @Override
    @Nullable
    CapturedBody payloadOf(Reply answer) {
        return answer.sent();
    }

    @Override
    void recorded(Outcome outcome, long nanos) {
        if (recorder.isTiming()) {
            String method = KNOWN_METHODS.contains(request.method()) ? request.method() : "OTHER";
            recorder.time(Kind.HTTP, route == null ? method : method + " " + route, outcome, nanos);
        }
    }
}
