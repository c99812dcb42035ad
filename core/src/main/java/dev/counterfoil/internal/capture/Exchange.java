package dev.counterfoil.internal.capture;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.policy.Decision;
import dev.counterfoil.internal.policy.RequestPath;
import dev.counterfoil.internal.policy.RuleInput;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Failure;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.internal.record.Trace;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP exchange, incoming or outgoing. An adapter reports what it sees, from any thread; policy is applied here.
 * None of its methods throws.
 */
public abstract sealed class Exchange extends Operation permits ServerExchange, ClientExchange {
    public static final String REQUEST_ID = "X-Request-Id";

    final RuleInput ruleInput;

    volatile RequestHead request;
    volatile Endpoint endpoint;
    volatile @Nullable String route;
    volatile @Nullable String clientIp;
    volatile @Nullable Trace trace;
    volatile @Nullable Reply reply;
    volatile @Nullable Throwable error;
    volatile MaskedFields requestSecrecy = MaskedFields.NONE;

    private final BodyCopy requestBody;
    private volatile MaskedFields replySecrecy = MaskedFields.NONE;
    private volatile boolean durable;

    Exchange(
            Recorder recorder,
            Kind kind,
            RequestContext story,
            @Nullable Operation parent,
            RequestHead request,
            Endpoint endpoint) {
        super(recorder, kind, story, parent);
        this.request = request;
        this.endpoint = endpoint;
        Headers headers = request.headers();
        this.ruleInput =
                new RuleInput(RequestPath.of(request.path()), request.method(), headers.first("content-type"), 0, null);
        this.requestBody = new BodyCopy(this::wantsRequestBody, recorder.maxBodyBytes, headers.contentLength());
    }

    @Override
    public abstract String requestId();

    abstract @Nullable CapturedBody payloadOf(Reply answer);

    /** Hears that the record has been written. */
    void recorded(Outcome outcome, long nanos) {}

    public final BodyCopy requestBody() {
        return requestBody;
    }

    /** Notes the resource method, and its path template with the application's own prefix. */
    public void matched(Endpoint method, @Nullable String template) {
        endpoint = method;
        route = template;
    }

    /** Writes the start record, if there is to be one. Called when only the work itself is left to do. */
    public StartGate admit() {
        Decision decision = endpoint.plan.decide(ruleInput);
        if (!decision.announced()) {
            return StartGate.IMMEDIATE;
        }
        durable = decision.durable();
        return announce(draft(content(null, null), null, decision, endpoint.function, trace), decision);
    }

    /** Notes the exception that decides the reply. The first one counts, since later ones tend to follow from it. */
    public final void failed(Throwable thrown) {
        if (error == null) {
            error = thrown;
        }
    }

    /** Notes the reply's entity or its type, either of which may mark properties as masked. */
    public void replyingWith(@Nullable Object entity, @Nullable Type declared) {
        replySecrecy = secrecyOf(entity, declared);
    }

    /**
     * Notes that a reply begins, in place of any earlier one, and returns the copy for its body.
     *
     * @param streamed whether it is sent piece by piece for as long as the application likes
     */
    public final BodyCopy replying(int status, Headers headers, boolean streamed) {
        String contentType = headers.first("content-type");
        Decision decision = endpoint.plan.decide(ruleInput.withResponse(status, contentType));
        boolean wanted = decision.enabled() && decision.parts().has(AuditPart.RESPONSE_BODY);
        BodyCopy body = new BodyCopy(() -> wanted, recorder.maxBodyBytes, -1);
        boolean events = contentType != null && contentType.startsWith("text/event-stream");
        reply = new Reply(status, headers, body, streamed || events, elapsedNanos());
        return body;
    }

    /** Tells whether a reply with this status to this request can have a body at all. */
    public final boolean allowsBody(int status) {
        return !request.method().equals("HEAD") && status >= 200 && status != 204 && status != 304;
    }

    /** Ends the exchange in the ordinary way, with or without a reply. */
    public final void end() {
        end(null, elapsedNanos());
    }

    @Override
    public void giveUp(Interruption reason) {
        end(reason, elapsedNanos());
    }

    @Override
    public final boolean mayBeRecorded() {
        return endpoint.plan.mayLeadTo(ruleInput, Decision::enabled);
    }

    @Override
    final Masker masker() {
        return endpoint.maskers.with(requestSecrecy.and(replySecrecy).and(story.names()));
    }

    @Override
    final MaskedFields ownNames() {
        return endpoint.names();
    }

    final boolean isDurable() {
        return durable;
    }

    final RecordContent.Http requestSoFar() {
        return content(requestPayload(), null);
    }

    final boolean wantsRequestBody() {
        return endpoint.plan.mayLeadTo(
                ruleInput, decision -> decision.enabled() && decision.parts().has(AuditPart.REQUEST_BODY));
    }

    final MaskedFields secrecyOf(@Nullable Object entity, @Nullable Type declared) {
        try {
            MaskedFields known =
                    declared == null ? MaskedFields.NONE : recorder.entities().ofType(declared);
            return entity == null ? known : known.and(recorder.entities().ofValue(entity));
        } catch (RuntimeException | LinkageError e) {
            recorder.contained("looking for masked properties", e);
            return MaskedFields.WHOLE;
        }
    }

    final void end(@Nullable Interruption reason, long nanos) {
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
        Decision decision = endpoint.plan.decide(
                answer == null
                        ? ruleInput
                        : ruleInput.withResponse(
                                answer.status(), answer.headers().first("content-type")));
        Outcome outcome = outcomeOf(answer, thrown, reason);
        boolean slow = nanos > decision.slowNanos() && (answer == null || !answer.streamed());
        if (outcome != Outcome.SUCCESS || slow) {
            story.sample(1);
        }
        // A durable start record is owed its end, whatever a rule says about the response.
        if (decision.enabled() || durable) {
            Draft.Ending ending = new Draft.Ending(
                    outcome,
                    nanos,
                    slow,
                    thrown == null ? null : Failure.of(thrown, decision.parts()),
                    reason,
                    thrown != null || outcome == Outcome.FAILURE ? story.secretsFor(this) : null);
            story.emit(draft(content(requestPayload(), answer), ending, decision, endpoint.function, trace));
            recorded(outcome, nanos);
        }
        conclude(decision);
    }

    private static Outcome outcomeOf(
            @Nullable Reply answer, @Nullable Throwable thrown, @Nullable Interruption reason) {
        if (reason == Interruption.ABORTED || (answer != null && answer.status() >= 400)) {
            return Outcome.FAILURE;
        }
        if (reason != null || (answer == null && thrown == null)) {
            return Outcome.UNKNOWN;
        }
        return thrown == null || (answer != null && answer.isRedirect()) ? Outcome.SUCCESS : Outcome.FAILURE;
    }

    private @Nullable CapturedBody requestPayload() {
        Headers headers = request.headers();
        CapturedBody body =
                requestBody.toPayload(headers.contentLength() > 0 || headers.first("transfer-encoding") != null, false);
        return body != null && (endpoint.request.whole() || requestSecrecy.whole()) ? body.hidden() : body;
    }

    private RecordContent.Http content(@Nullable CapturedBody sent, @Nullable Reply answer) {
        CapturedBody body = answer != null && allowsBody(answer.status()) ? payloadOf(answer) : null;
        if (body != null && (endpoint.response.whole() || replySecrecy.whole())) {
            body = CapturedBody.missing(body.size(), BodyState.OFF);
        }
        return new RecordContent.Http(
                request,
                route,
                route == null ? recorder.secretRoutes().fitting(request.path()) : route,
                clientIp,
                sent,
                answer == null ? 0 : answer.status(),
                answer == null ? null : answer.headers(),
                body,
                masker());
    }
}
