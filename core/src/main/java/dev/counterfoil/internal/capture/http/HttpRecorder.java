package dev.counterfoil.internal.capture.http;

import static java.util.Objects.requireNonNullElseGet;

import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.MethodPolicy;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.policy.Policy;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.internal.record.Trace;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Begins HTTP exchanges, and keeps what is known of the application's endpoints for as long as it runs. */
public final class HttpRecorder {
    private static final int MAX_REQUEST_ID = 64;

    private record Target(OperationKind kind, Class<?> type, Method method) {}

    final EntityInspector entities;

    private final Recorder recorder;
    private final HttpSettings settings;
    private final Policy policy;
    private final boolean samples;
    private final EndpointReader reader;
    private final Routes routes;
    private final ConcurrentMap<Target, Endpoint> endpoints = new ConcurrentHashMap<>();
    private final Endpoint unmatched;
    private final Endpoint outgoing;

    public HttpRecorder(Recorder recorder, HttpSettings settings, Policy policy, EndpointReader reader) {
        this.recorder = recorder;
        this.settings = settings;
        this.policy = policy;
        this.samples = policy.samples();
        this.reader = reader;
        this.routes = new Routes(recorder.masker());
        this.entities = new EntityInspector(type -> recorder.snapshots().maskedNames(type, recorder.masker()::hides));
        this.unmatched = withoutMethod(OperationKind.HTTP);
        this.outgoing = withoutMethod(OperationKind.CLIENT);
    }

    public Recorder recorder() {
        return recorder;
    }

    public HttpSettings settings() {
        return settings;
    }

    public Routes routes() {
        return routes;
    }

    /** Returns the endpoint of a resource method, or of a REST client's method, which is read only once. */
    public Endpoint endpoint(OperationKind kind, Class<?> type, Method method) {
        Target target = new Target(kind, type, method);
        Endpoint known = endpoints.get(target);
        return known != null
                ? known
                : endpoints.computeIfAbsent(
                        target,
                        any -> endpoint(kind, reader.read(type, method, recorder, entities), needsUser(type, method)));
    }

    public Endpoint endpoint(OperationKind kind, EndpointReader.Description read) {
        return endpoint(kind, read, false);
    }

    private Endpoint endpoint(OperationKind kind, EndpointReader.Description read, boolean needsUser) {
        MethodPolicy plan = policy.plan(kind, read.method(), read.annotation(), read.audited());
        return new Endpoint(read.method(), read.request(), read.response(), recorder.masker(), plan, needsUser);
    }

    public boolean excludes(String rawPath) {
        return policy.excludes(rawPath);
    }

    /** Begins an incoming exchange that is not {@linkplain #excludes excluded}. */
    public ServerExchange serve(RequestHead request) {
        RequestContext context = new RequestContext(recorder, requestIdOf(request), samples);
        context.setTrace(Trace.fromTraceparent(request.headers().first("traceparent")));
        ServerExchange exchange = new ServerExchange(this, context, request, unmatched);
        context.setRequest(exchange);
        return exchange;
    }

    /** Begins an outgoing exchange, or returns null if Counterfoil itself is sending. */
    public @Nullable ClientExchange send(RequestHead request, @Nullable Operation parent) {
        if (recorder.isMuted()) {
            return null;
        }
        RequestContext context = parent == null ? recorder.newContext(samples) : parent.context();
        String requestId = requireNonNullElseGet(context.requestId(), () -> requestIdOf(request));
        return new ClientExchange(this, context, parent, requestId, request, outgoing);
    }

    private Endpoint withoutMethod(OperationKind kind) {
        MethodPolicy plan = policy.plan(kind, null, Adjustment.NONE, false);
        return new Endpoint(null, MaskedFields.NONE, MaskedFields.NONE, recorder.masker(), plan, false);
    }

    private static boolean needsUser(Class<?> type, Method method) {
        return isAnnotated(method, "RolesAllowed")
                || (isAnnotated(type, "RolesAllowed") && !isAnnotated(method, "PermitAll"));
    }

    private static boolean isAnnotated(AnnotatedElement element, String name) {
        return Stream.of(element.getAnnotations())
                .anyMatch(each -> each.annotationType().getName().equals("jakarta.annotation.security." + name));
    }

    /** An offered id goes into logs and headers unescaped, so it must be short and plain. */
    private String requestIdOf(RequestHead request) {
        String offered = request.headers().first(settings.requestIdHeader());
        boolean plain = offered != null
                && !offered.isEmpty()
                && offered.length() <= MAX_REQUEST_ID
                && offered.chars().allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || "-_.:".indexOf(c) >= 0));
        return offered != null && plain ? offered : Ids.next(recorder.now());
    }
}
