package dev.counterfoil.internal.capture.http;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.capture.context.StartGate;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.policy.Decision;
import dev.counterfoil.internal.policy.Parts;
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
import dev.counterfoil.internal.record.SecurityEvent;
import dev.counterfoil.internal.record.Trace;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** One HTTP exchange, incoming or outgoing. It is told what happens, from any thread, and applies the policy. */
public abstract sealed class Exchange extends Operation permits ServerExchange, ClientExchange {
    final HttpRecorder http;
    volatile RequestHead request;
    volatile RuleInput ruleInput;
    volatile Endpoint endpoint;
    volatile @Nullable String route;
    volatile @Nullable Trace trace;
    volatile @Nullable ResponseState response;
    volatile @Nullable Throwable error;
    volatile MaskedFields requestFields = MaskedFields.NONE;

    private final BodyCopy requestBody;
    private volatile MaskedFields responseFields = MaskedFields.NONE;
    private volatile @Nullable Decision announced;

    Exchange(
            HttpRecorder http,
            Kind kind,
            RequestContext context,
            @Nullable Operation parent,
            RequestHead request,
            Endpoint endpoint) {
        super(http.recorder(), kind, context, parent);
        this.http = http;
        this.request = request;
        this.endpoint = endpoint;
        Headers headers = request.headers();
        this.ruleInput =
                new RuleInput(RequestPath.of(request.path()), request.method(), headers.first("content-type"), 0, null);
        this.requestBody =
                new BodyCopy(this::wantsRequestBody, http.settings().maxBodyBytes(), headers.contentLength());
    }

    @Override
    public abstract String requestId();

    /** Returns what was kept of a response's body. */
    abstract @Nullable CapturedBody bodyOf(ResponseState answer);

    /** Returns the route and addresses that the record shows. */
    abstract RecordContent.Routing routing();

    /** Is called when the record has been written. */
    void recorded(Outcome outcome, long nanos) {}

    /** Returns the security event that the record carries, and writes any others. */
    @Nullable
    SecurityEvent settleSecurity(int status, Outcome outcome, boolean recorded) {
        return null;
    }

    @Override
    protected final Parts parts() {
        return endpoint.plan.decide(ruleInput).parts();
    }

    public final HttpRecorder http() {
        return http;
    }

    public final BodyCopy requestBody() {
        return requestBody;
    }

    /** Notes the resource method, and its route with the application's own prefix. */
    public void onMatch(Endpoint method, String template) {
        endpoint = method;
        route = template;
    }

    /** Writes the start record, if one is due and none as safe has been written. Called just before the work. */
    public StartGate admit() {
        Decision decision = endpoint.plan.decide(ruleInput);
        Decision before = announced;
        if (!decision.announced() || (before != null && (before.durable() || !decision.durable()))) {
            return StartGate.IMMEDIATE;
        }
        announced = decision;
        return announce(draft(content(null, null), null, decision, endpoint.function, trace, null), decision);
    }

    /** Notes the exception that decides the reply. The first one counts, since later ones tend to follow from it. */
    public final void onFailure(Throwable thrown) {
        if (error == null && !hasEnded()) {
            error = thrown;
        }
    }

    /** Notes the response's entity or its type, either of which may mark properties as masked. */
    public void onResponseEntity(@Nullable Object entity, @Nullable Type declared) {
        responseFields = maskedFieldsOf(entity, declared);
    }

    /** Tells whether the response is known to be sent piece by piece, whatever its content type. */
    boolean isStreaming() {
        return false;
    }

    /** Notes that a response begins, in place of any earlier one, and returns the copy for its body. */
    public final BodyCopy onResponseStart(int status, Headers headers) {
        String contentType = headers.first("content-type");
        Decision decision = endpoint.plan.decide(ruleInput.withResponse(status, contentType));
        boolean wanted = decision.enabled() && decision.parts().has(AuditPart.RESPONSE_BODY);
        BodyCopy body = new BodyCopy(() -> wanted, http.settings().maxBodyBytes(), -1);
        boolean events = contentType != null && contentType.startsWith("text/event-stream");
        response = new ResponseState(status, headers, body, isStreaming() || events, elapsedNanos());
        return body;
    }

    /** Tells whether a response with this status to this request can have a body at all. */
    public final boolean allowsBody(int status) {
        return !request.method().equals("HEAD") && status >= 200 && status != 204 && status != 304;
    }

    /** Ends the exchange in the ordinary way, with or without a response. */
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
    public final Masker masker() {
        return endpoint.maskers.with(
                requestFields.and(responseFields).and(context.secrets().names()));
    }

    @Override
    public final MaskedFields ownNames() {
        return endpoint.names();
    }

    /** Tells whether the start record is on the disk. */
    public final boolean isDurable() {
        Decision start = announced;
        return start != null && start.durable();
    }

    /** Returns the request as far as it has been read, not yet masked. */
    public final RecordContent.Http requestSoFar() {
        return content(capturedRequestBody(), null);
    }

    final boolean wantsRequestBody() {
        return endpoint.plan.mayLeadTo(
                ruleInput, decision -> decision.enabled() && decision.parts().has(AuditPart.REQUEST_BODY));
    }

    final MaskedFields maskedFieldsOf(@Nullable Object entity, @Nullable Type declared) {
        try {
            MaskedFields known = declared == null ? MaskedFields.NONE : http.entities.ofType(declared);
            return entity == null ? known : known.and(http.entities.ofValue(entity, declared));
        } catch (Throwable e) {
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
        } catch (Throwable e) {
            recorder.lost("ending an exchange", e);
        } finally {
            finishEnd();
        }
        // A task handed to another thread may keep this exchange long after.
        response = null;
        error = null;
    }

    private void record(@Nullable Interruption reason, long nanos) {
        ResponseState answer = response;
        Throwable thrown = error;
        Decision decision = endpoint.plan.decide(
                answer == null
                        ? ruleInput
                        : ruleInput.withResponse(
                                answer.status(), answer.headers().first("content-type")));
        // A durable start record is owed its end, whatever a rule says about the response.
        boolean recorded = decision.enabled() || isDurable();
        Outcome answered = outcomeOf(answer, thrown, reason);
        SecurityEvent security = settleSecurity(answer == null ? 0 : answer.status(), answered, recorded);
        Outcome outcome = answered.given(security);
        boolean slow = nanos > decision.slowNanos() && (answer == null || !answer.streamed());
        if (outcome != Outcome.SUCCESS || slow) {
            context.sample(1);
        }
        if (recorded) {
            Draft.Ending ending = new Draft.Ending(
                    outcome, nanos, slow, thrown == null ? null : Failure.of(thrown, decision.parts()), reason);
            RecordContent.Http content = content(capturedRequestBody(), answer);
            context.emit(draft(content, ending, decision, endpoint.function, trace, security));
            if (this != context.request()) {
                context.secrets().remember(content);
            }
            recorded(outcome, nanos);
        }
        conclude(decision);
    }

    private static Outcome outcomeOf(
            @Nullable ResponseState answer, @Nullable Throwable thrown, @Nullable Interruption reason) {
        if (reason == Interruption.ABORTED || (answer != null && answer.status() >= 400)) {
            return Outcome.FAILURE;
        }
        if (reason != null || (answer == null && thrown == null)) {
            return Outcome.UNKNOWN;
        }
        // A redirect excuses an exception, unless that is a refusal: a wrong password is sent to the error page.
        boolean excused = answer != null && answer.isRedirect() && !(thrown instanceof SecurityException);
        return thrown == null || excused ? Outcome.SUCCESS : Outcome.FAILURE;
    }

    private @Nullable CapturedBody capturedRequestBody() {
        Headers headers = request.headers();
        CapturedBody body =
                requestBody.capture(headers.contentLength() > 0 || headers.first("transfer-encoding") != null, false);
        return body != null && (endpoint.request.whole() || requestFields.whole()) ? body.hidden() : body;
    }

    private RecordContent.Http content(@Nullable CapturedBody sent, @Nullable ResponseState answer) {
        CapturedBody body = answer != null && allowsBody(answer.status()) ? bodyOf(answer) : null;
        if (body != null && (endpoint.response.whole() || responseFields.whole())) {
            body = CapturedBody.missing(body.size(), BodyState.OFF);
        }
        return new RecordContent.Http(
                request,
                routing(),
                sent,
                answer == null ? 0 : answer.status(),
                answer == null ? null : answer.headers(),
                body,
                masker());
    }
}
