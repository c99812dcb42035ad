package dev.counterfoil.internal.capture;

import dev.counterfoil.AuditPart;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.mask.BodyState;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Facts;
import dev.counterfoil.internal.policy.RequestPath;
import dev.counterfoil.internal.policy.Treatment;
import dev.counterfoil.internal.record.Content;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Failure;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.Payload;
import dev.counterfoil.internal.record.RequestLine;
import dev.counterfoil.internal.record.Trace;
import java.io.IOException;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP exchange, incoming or outgoing. An adapter reports what it sees, from any thread; policy is applied here.
 * None of its methods throws.
 */
public final class Exchange extends Operation {
    public static final String REQUEST_ID = "X-Request-Id";

    /** How long the caller of an outgoing request gets to begin reading the reply. */
    private static final long UNREAD_REPLY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final Set<String> KNOWN_METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final String requestId;

    private final Facts facts;
    private final BodyCopy requestBody;

    private volatile RequestLine request;
    private volatile Endpoint endpoint;
    private volatile @Nullable String clientIp;
    private volatile @Nullable String route;
    private volatile @Nullable Trace trace;
    private volatile @Nullable Reply reply;
    private volatile @Nullable Type entityType;
    private volatile @Nullable Throwable error;
    private volatile boolean durable;
    private volatile boolean identified;

    /** A response as far as it is known when its body begins. */
    private record Reply(int status, Headers headers, BodyCopy body, boolean streamed, long afterNanos) {}

    Exchange(
            Recorder recorder,
            Story story,
            @Nullable Operation parent,
            String requestId,
            RequestLine request,
            Endpoint endpoint) {
        super(recorder, request.destination() == null ? Kind.HTTP : Kind.CLIENT, story, parent);
        this.requestId = requestId;
        this.request = request;

        this.endpoint = endpoint;
        // Before tracing's own filter has run, a server's thread may still hold another request's span.
        this.trace = request.destination() == null ? story.trace : recorder.traceOr(story.trace);
        Headers headers = request.headers();
        this.facts =
                new Facts(RequestPath.of(request.path()), request.method(), headers.first("content-type"), 0, null);
        this.requestBody = new BodyCopy(this::wantsRequestBody, recorder.maxBodyBytes, headers.contentLength());
    }

    @Override
    public String requestId() {
        return requestId;
    }

    public BodyCopy requestBody() {
        return requestBody;
    }

    /** Notes the address of the socket's other end. */
    public void cameFrom(@Nullable String peerAddress) {
        clientIp = recorder.addresses.resolve(peerAddress, request.headers());
    }

    /** Notes the resource method, and its path template with the application's own prefix. */
    public void matched(Endpoint method, @Nullable String template) {
        endpoint = method;
        route = template;
        if (kind() == Kind.HTTP && !method.plan.mayLeadTo(facts, treatment -> treatment.sample() < 1)) {
            story.sample(1);
        }
    }

    /** Notes an outgoing request's headers as they were finally sent. */
    public void sent(Headers headers) {
        RequestLine line = request;
        request = new RequestLine(line.method(), line.path(), line.query(), headers, line.destination());
    }

    /** Works out the user, unless that is known. The adapter calls it only while the request is still its own. */
    public void identify(Supplier<@Nullable Principal> principal) {
        User user = identified ? null : recorder.resolveUser(principal, request.headers());
        if (user != null) {
            identified = true;
            story.user = user;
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

    /** Writes the start record, if there is to be one. Called when only the work itself is left to do. */
    public Admission admit() {
        if (kind() == Kind.HTTP) {
            joinActiveSpan();
        }
        Treatment treatment = endpoint.plan.decide(facts);
        if (!treatment.announced()) {
            return Admission.IMMEDIATE;
        }
        durable = treatment.durable();
        Content content = new Content.Http(request, route, clientIp, null, 0, null, null, endpoint.masker);
        return announce(draft(content, null, treatment, endpoint.function, trace), treatment);
    }

    /** Notes the exception that decides the reply. The first one counts, since later ones tend to follow from it. */
    public void failed(Throwable thrown) {
        if (error == null) {
            error = thrown;
        }
    }

    /** Notes the reply's entity, whose type may mark properties as masked. */
    public void replyingWith(@Nullable Object entity, @Nullable Type declared) {
        Object sample = entity == null ? null : MaskedTypes.sample(entity);
        boolean generic = declared != null && !(declared instanceof Class<?>);
        Class<?> actual = sample == null || sample.getClass().getClassLoader() == null ? null : sample.getClass();
        entityType = actual == null || (generic && sample == entity) ? declared : actual;
    }

    /**
     * Notes that a reply begins, in place of any earlier one, and returns the copy for its body.
     *
     * @param streamed whether it is sent piece by piece for as long as the application likes
     */
    public BodyCopy replying(int status, Headers headers, boolean streamed) {
        String contentType = headers.first("content-type");
        Treatment treatment = endpoint.plan.decide(facts.withResponse(status, contentType));
        boolean wanted = treatment.enabled() && treatment.parts().has(AuditPart.RESPONSE_BODY);
        BodyCopy body = new BodyCopy(() -> wanted, recorder.maxBodyBytes, -1);
        boolean events = contentType != null && contentType.startsWith("text/event-stream");
        reply = new Reply(status, headers, body, streamed || events, elapsedNanos());
        return body;
    }

    /** Corrects the reply's status and headers, on a runtime that settles them only after the body has begun. */
    public void repliedWith(int status, Headers headers) {
        Reply begun = reply;
        if (begun != null) {
            reply = new Reply(status, headers, begun.body(), begun.streamed(), begun.afterNanos());
        }
    }

    /** Forgets a reply of which nothing was sent. */
    public void withdrawReply() {
        reply = null;
    }

    /** Tells whether a reply with this status to this request can have a body at all. */
    public boolean allowsBody(int status) {
        return !request.method().equals("HEAD") && status >= 200 && status != 204 && status != 304;
    }

    /** Ends the exchange in the ordinary way, with or without a reply. */
    public void end() {
        end(null, elapsedNanos());
    }

    /** Ends an outgoing exchange whose reply the caller has parsed, though perhaps not read to the very end. */
    public void readWhole() {
        Reply answer = reply;
        if (answer != null) {
            answer.body().finish();
        }
        end();
    }

    /** Ends an exchange whose reply broke off. Unless something else went wrong first, the client has left. */
    public void brokeOff() {
        Throwable cause = error;
        for (int depth = 0; cause != null && !(cause instanceof IOException) && depth < 8; depth++) {
            cause = cause.getCause();
        }
        end(
                error == null || cause instanceof IOException ? Interruption.CLIENT_LEFT : Interruption.ABORTED,
                elapsedNanos());
    }

    @Override
    public void giveUp(Interruption reason) {
        Reply answer = reply;
        if (kind() == Kind.CLIENT && answer != null && !answer.streamed()) {
            end(null, answer.afterNanos()); // The peer did answer; only the caller never finished reading.
        } else {
            end(reason, elapsedNanos());
        }
    }

    @Override
    boolean isOverdue() {
        Reply answer = reply;
        return kind() == Kind.CLIENT
                && answer != null
                && !answer.streamed()
                && answer.body().count() <= 1 // Asking whether there is an entity reads one byte.
                && elapsedNanos() - answer.afterNanos() > UNREAD_REPLY_NANOS;
    }

    @Override
    boolean mayBeRecorded() {
        return endpoint.plan.mayLeadTo(facts, Treatment::enabled);
    }

    boolean isDurable() {
        return durable;
    }

    Facts facts() {
        return facts;
    }

    Content.Http requestSoFar() {
        return new Content.Http(request, route, clientIp, requestPayload(), 0, null, null, endpoint.masker);
    }

    private boolean wantsRequestBody() {
        return endpoint.plan.mayLeadTo(
                facts, treatment -> treatment.enabled() && treatment.parts().has(AuditPart.REQUEST_BODY));
    }

    private @Nullable Payload requestPayload() {
        Headers headers = request.headers();
        return requestBody.toPayload(headers.contentLength() > 0 || headers.first("transfer-encoding") != null, false);
    }

    private void end(@Nullable Interruption reason, long nanos) {
        if (!claimEnd()) {
            return;
        }
        try {
            record(reason, nanos);
        } catch (RuntimeException e) {
            recorder.lost("ending an exchange", e);
        }
        // A task handed to another thread may keep this exchange long after.
        reply = null;
        error = null;
    }

    private void record(@Nullable Interruption reason, long nanos) {
        Reply answer = reply;
        Throwable thrown = error;
        Headers headers = answer == null ? null : answer.headers();
        int status = answer == null ? 0 : answer.status();
        Treatment treatment = endpoint.plan.decide(
                facts.withResponse(status, headers == null ? null : headers.first("content-type")));
        Outcome outcome = status >= 400
                        || reason == Interruption.ABORTED
                        || (thrown != null && reason == null && !isRedirect(status))
                ? Outcome.FAILURE
                : reason == null && answer != null ? Outcome.SUCCESS : Outcome.UNKNOWN;
        boolean slow = nanos > treatment.slowNanos() && (answer == null || !answer.streamed());
        if (outcome != Outcome.SUCCESS || slow) {
            story.sample(1);
        }
        // A durable start record is owed its end, whatever a rule says about the response.
        if (treatment.enabled() || durable) {
            Draft.Ending ending = new Draft.Ending(
                    outcome,
                    nanos,
                    slow,
                    thrown == null ? null : Failure.of(thrown, treatment.parts()),
                    reason,
                    thrown != null || status >= 400 ? story.secretsFor(this) : null);
            story.emit(draft(content(answer), ending, treatment, endpoint.function, trace));
            if (recorder.isTiming() && kind() == Kind.HTTP) {
                String method = KNOWN_METHODS.contains(request.method()) ? request.method() : "OTHER";
                recorder.time(Kind.HTTP, route == null ? method : method + " " + route, outcome, nanos);
            }
        }
        conclude(treatment);
    }

    private Content.Http content(@Nullable Reply answer) {
        Headers headers = answer == null ? null : answer.headers();
        Type type = entityType;
        Optional<Masker> masker = type == null ? Optional.of(endpoint.masker) : endpoint.maskerFor(type);
        Payload body = null;
        if (answer != null && allowsBody(answer.status())) {
            body = replyPayload(answer);
            body = body == null || masker.isPresent() ? body : Payload.missing(body.size(), BodyState.OFF);
        }
        int status = answer == null ? 0 : answer.status();
        return new Content.Http(
                request, route, clientIp, requestPayload(), status, headers, body, masker.orElse(endpoint.masker));
    }

    private @Nullable Payload replyPayload(Reply answer) {
        if (kind() == Kind.HTTP) {
            return answer.body().toPayload(false, answer.streamed());
        }
        Payload read = answer.body().toPayload(true, answer.streamed());
        boolean onlyPeeked = read != null && read.cut() && answer.body().count() == 1;
        return onlyPeeked ? Payload.missing(answer.headers().contentLength(), BodyState.UNREAD) : read;
    }

    /** JAX-RS lets an application redirect by throwing, which is no failure. */
    private static boolean isRedirect(int status) {
        return status >= 300 && status < 400;
    }
}
