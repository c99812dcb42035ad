package dev.counterfoil.internal.capture.http;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.capture.context.EnclosingRequest;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.capture.context.SecurityEvents;
import dev.counterfoil.internal.capture.context.StartGate;
import dev.counterfoil.internal.capture.context.TextLimits;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.RawBody;
import dev.counterfoil.internal.policy.RuleInput;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.internal.record.SecurityEvent;
import java.io.IOException;
import java.security.Principal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An incoming HTTP exchange. */
public final class ServerExchange extends Exchange implements EnclosingRequest {
    private static final Set<String> KNOWN_METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final int MAX_CAUSES = 8;

    private volatile boolean identified;
    private volatile boolean streaming;
    private volatile boolean onErrorPage;
    private volatile boolean writeFailed;
    private volatile boolean sentToLogin;
    private volatile int refusalStatus;
    private volatile @Nullable String mapping;
    private volatile RecordContent.@Nullable RemoteProcedure procedure;
    /** The container's principal with its roles, which a resolver's answer may lack. */
    private volatile @Nullable User granted;

    ServerExchange(HttpRecorder http, RequestContext context, RequestHead request, Endpoint unmatched) {
        super(http, Kind.HTTP, context, null, request, unmatched);
        // Not the active span: before tracing's own filter has run, the thread may still hold another request's.
        trace = context.trace();
    }

    @Override
    public String requestId() {
        return requireNonNull(context.requestId());
    }

    @Override
    public RuleInput ruleInput() {
        return ruleInput;
    }

    @Override
    public Optional<String> maskedBody() {
        RecordContent.Http soFar = requestSoFar();
        CapturedBody body = soFar.requestBody();
        Bytes masked = new Bytes(256);
        if (body != null && body.length() > 0 && !body.isHidden() && wantsRequestBody()) {
            RawBody raw = body.toBody(request.headers(), http.settings().maxBodyBytes());
            KnownSecrets secrets = new KnownSecrets();
            soFar.masker().body(raw, secrets, masked);
            secrets.passedOn().removeFromBody(masked, body.cut());
        }
        return masked.length() == 0 ? Optional.empty() : Optional.of(masked.toString());
    }

    /** Notes the address of the socket's other end. */
    public void setPeerAddress(@Nullable String peer) {
        context.setClientAddress(http.settings().addresses().resolve(peer, request.headers()));
    }

    /** Notes the pattern of the servlet or handler that serves the request: the route, unless a method is matched. */
    public void onMapping(String pattern) {
        if (mapping == null && !onErrorPage) {
            mapping = pattern;
        }
    }

    /** Notes the HTTP method that runs, which a filter may have put in the place of the one that was sent. */
    public void onHttpMethod(String method) {
        RuleInput sent = ruleInput;
        if (!onErrorPage && !method.equals(sent.httpMethod())) {
            ruleInput = new RuleInput(sent.path(), method, sent.requestType(), 0, null);
        }
    }

    /** Notes a sub-resource locator on the way to the method, whose parameters may be masked. */
    public void onLocator(Endpoint locator) {
        requestFields = requestFields.and(locator.names());
    }

    @Override
    public void onMatch(Endpoint method, String template) {
        if (onErrorPage) {
            onLocator(method);
            return;
        }
        // After a forward, what the first method hides stays hidden.
        if (route != null) {
            requestFields = requestFields.and(endpoint.request);
        }
        super.onMatch(method, route == null ? template : route);
        if (!method.plan.mayLeadTo(ruleInput, decision -> decision.sample() < 1)) {
            context.sample(1);
        }
    }

    /** Notes what a GraphQL or gRPC request asks for. */
    public void onProcedure(String action, @Nullable String grpcStatus) {
        procedure = new RecordContent.RemoteProcedure(TextLimits.text(action), grpcStatus);
    }

    /** Hides another name for a field whose own name is hidden. */
    public void onAlias(String alias, String name) {
        if (masker().rule(name).hidesAny()) {
            requestFields = requestFields.and(new MaskedFields(Set.of(alias), false));
        }
    }

    /** Adds a snapshot of a decoded message to a body, while that has room. */
    public void onMessage(BodyCopy body, Object message, int size) {
        KnownSecrets hidden = new KnownSecrets();
        body.addMessage(body.room() == 0 ? null : recorder.snapshots().value(message, false, masker(), hidden), size);
        context.secrets().remember(hidden);
    }

    /** Notes that whatever runs from now on only renders the container's error page. */
    public void onErrorPage() {
        onErrorPage = true;
    }

    /** Takes the active span as this request's, once tracing has begun one for it. */
    public void joinActiveSpan() {
        trace = recorder.traceOr(trace);
        context.setTrace(trace);
    }

    /** Notes the container's principal as the user for now, until {@link #identify} knows better. */
    public void presume(@Nullable Principal principal) {
        if (principal != null && !identified) {
            context.setUser(withGrantedRoles(recorder.resolveUser(() -> principal, request.headers())));
        }
    }

    /** Notes the same with the roles that the container grants. */
    public void presume(Principal principal, Collection<String> roles) {
        granted = User.named(String.valueOf(principal.getName())).withRoles(roles);
        if (identified) {
            context.setUser(withGrantedRoles(context.user()));
        } else {
            presume(principal);
        }
    }

    /** Works out the user, unless that is known. Called only while the request object is still this exchange's. */
    public void identify(Supplier<@Nullable Principal> principal) {
        User user = identified ? null : recorder.resolveUser(principal, request.headers());
        if (user != null) {
            identified = true;
            context.setUser(withGrantedRoles(user));
        }
    }

    /** Notes that the container has logged a user in, who takes the place of any earlier one. */
    public void onLogin(Principal principal) {
        User user = withGrantedRoles(recorder.resolveUser(() -> principal, request.headers()));
        if (user != null) {
            recorder.securityEvents().login(this, user);
        }
    }

    /** Notes that the credential of the request itself was rejected, whatever the response will be. */
    public void onCredentialRejected() {
        Credentials sent = ExchangeSecurity.credentialsOf(this);
        recorder.securityEvents().loginFailed(this, sent.name(), sent.password());
    }

    /** Notes that the response is the login page, or leads there, and so stands for a 401. */
    public void onLoginPage() {
        sentToLogin = true;
    }

    /** Notes the status, 401 or 403, that the response stands for although it is sent with another. */
    public void onRefusalStatus(int status) {
        refusalStatus = status;
    }

    @Override
    @Nullable
    SecurityEvent settleSecurity(int httpStatus, Outcome outcome, boolean recorded) {
        SecurityEvents events = recorder.securityEvents();
        Throwable thrown = error;
        if (thrown != null) {
            events.onException(this, thrown);
        }
        int status = refusalStatus == 0 ? httpStatus : refusalStatus;
        return events.settle(
                this, ExchangeSecurity.evidenceIn(this, status, sentToLogin), outcome == Outcome.FAILURE, recorded);
    }

    private @Nullable User withGrantedRoles(@Nullable User user) {
        User known = granted;
        return user == null
                        || known == null
                        || known.roles().isEmpty()
                        || !known.name().equals(user.name())
                ? user
                : user.withRoles(Stream.concat(user.roles().stream(), known.roles().stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Override
    public StartGate admit() {
        if (onErrorPage) {
            return StartGate.IMMEDIATE;
        }
        joinActiveSpan();
        return super.admit();
    }

    /** Notes that the response is sent piece by piece, which only the layer that makes the pieces can tell. */
    public void onStreaming() {
        streaming = true;
    }

    @Override
    boolean isStreaming() {
        return streaming;
    }

    /** Corrects the status and headers, on a runtime that settles them only after the body has begun. */
    public void onResponseCommitted(int status, Headers headers) {
        ResponseState begun = response;
        if (begun != null) {
            response =
                    new ResponseState(status, headers, begun.body(), begun.streamed() || streaming, begun.afterNanos());
        }
    }

    private @Nullable String templateWithoutMethod() {
        String pattern = mapping;
        return pattern != null && pattern.contains("{")
                ? http.routes().of(List.of(pattern))
                : http.routes().withSecretFitting(request.path());
    }

    /** Notes that a write failed. A stream ends with that, since nobody may ever close it. */
    public void onWriteFailure() {
        writeFailed = true;
        if (isStreamed()) {
            endBroken();
        }
    }

    public boolean isStreamed() {
        ResponseState begun = response;
        return streaming || (begun != null && begun.streamed());
    }

    public boolean hasFailed() {
        return error != null;
    }

    public boolean hasWriteFailed() {
        return writeFailed;
    }

    /** Ends an exchange whose response broke off. Unless something else went wrong first, the client has left. */
    public void endBroken() {
        Throwable cause = error;
        for (int depth = 0; cause != null && !(cause instanceof IOException) && depth < MAX_CAUSES; depth++) {
            cause = cause.getCause();
        }
        giveUp(error == null || cause instanceof IOException ? Interruption.CLIENT_LEFT : Interruption.ABORTED);
    }

    @Override
    @Nullable
    CapturedBody bodyOf(ResponseState answer) {
        return answer.body().capture(false, answer.streamed());
    }

    @Override
    RecordContent.Routing routing() {
        String matched = route;
        return new RecordContent.Routing(
                requireNonNull(ruleInput.httpMethod()),
                matched == null ? mapping : matched,
                matched == null ? templateWithoutMethod() : matched,
                context.clientAddress(),
                null,
                procedure);
    }

    @Override
    void recorded(Outcome outcome, long nanos) {
        if (recorder.isTiming()) {
            String ran = ruleInput.httpMethod();
            String method = ran != null && KNOWN_METHODS.contains(ran) ? ran : "OTHER";
            String shown = route == null ? mapping : route;
            recorder.time(Kind.HTTP, shown == null ? method : method + " " + shown, outcome, nanos);
        }
    }
}
