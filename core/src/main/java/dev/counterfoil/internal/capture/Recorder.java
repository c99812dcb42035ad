package dev.counterfoil.internal.capture;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.delivery.DeliveryKeys;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.Decision;
import dev.counterfoil.internal.policy.MethodPolicy;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.policy.Policy;
import dev.counterfoil.internal.policy.RuleInput;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.internal.record.Trace;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.security.Principal;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where adapters begin exchanges and calls. It holds what all operations of one running Counterfoil share. */
public final class Recorder {
    private static final int MAX_REQUEST_ID = 64;

    final Hooks hooks;
    final Masker masker;
    final Snapshots snapshots;
    final Delivery delivery;
    final Clock clock;
    final ClientAddresses addresses;
    final int maxBodyBytes;
    final Duration durableTimeout;
    final Diagnostics diagnostics = new Diagnostics();
    final OpenOperations openOperations = new OpenOperations();

    private final Policy policy;
    private final boolean samples;
    private final boolean problemDetails;

    private final TransactionBuffer transactions;
    private final EntityInspector entities;
    private final SecretRoutes secretRoutes;
    private final Endpoint unmatched;
    private final Endpoint outgoing;

    /** Reads its settings first and asks for delivery last, so that a bad value leaves nothing open. */
    public Recorder(
            Settings settings,
            Policy policy,
            Masker masker,
            Snapshots snapshots,
            Hooks hooks,
            Clock clock,
            Supplier<Delivery> delivery) {
        this.policy = policy;
        this.samples = policy.samples();
        this.masker = masker;
        this.snapshots = snapshots;
        this.hooks = hooks;
        this.clock = clock;
        this.maxBodyBytes = settings.get(CaptureKeys.BODY_BYTES).intValue();
        this.problemDetails = settings.get(CaptureKeys.PROBLEM_DETAILS);
        this.durableTimeout = settings.get(DeliveryKeys.DURABLE_TIMEOUT);
        this.addresses = new ClientAddresses(settings);
        this.transactions = new TransactionBuffer(settings.get(DeliveryKeys.QUEUE_BYTES));
        this.entities = new EntityInspector(type -> snapshots.maskedNames(type, masker::hides));
        this.secretRoutes = new SecretRoutes(masker);
        this.unmatched = new Endpoint(
                null,
                MaskedFields.NONE,
                MaskedFields.NONE,
                masker,
                policy.plan(OperationKind.HTTP, null, Adjustment.NONE, false));
        this.outgoing = new Endpoint(
                null,
                MaskedFields.NONE,
                MaskedFields.NONE,
                masker,
                policy.plan(OperationKind.CLIENT, null, Adjustment.NONE, false));
        this.delivery = delivery.get();
    }

    /** Prepares for the calls of one method. */
    public CallSite site(
            MethodRef code,
            List<Snapshots.Parameter> parameters,
            boolean resultMasked,
            MessageTemplates templates,
            Collection<String> maskedNames,
            Adjustment annotation) {
        MethodPolicy plan = policy.plan(OperationKind.CALL, code, annotation, true);
        return new CallSite(
                code,
                parameters,
                resultMasked,
                templates,
                new MaskedFields(Set.copyOf(maskedNames), false),
                masker,
                plan);
    }

    /** Prepares for the exchanges of one resource method, or of one method of a REST client. */
    public Endpoint endpoint(
            OperationKind subject,
            MethodRef code,
            MaskedFields request,
            MaskedFields response,
            Adjustment annotation,
            boolean audited) {
        return new Endpoint(code, request, response, masker, policy.plan(subject, code, annotation, audited));
    }

    public EntityInspector entities() {
        return entities;
    }

    public SecretRoutes secretRoutes() {
        return secretRoutes;
    }

    /** Returns the test of whether a name is a secret's, for a method that adds some names of its own. */
    public Predicate<String> secretNames(Collection<String> added) {
        return masker.withNames(added)::hides;
    }

    public boolean excludes(String rawPath) {
        return policy.excludes(rawPath);
    }

    /** Begins an incoming exchange that is not {@linkplain #excludes excluded}. */
    public ServerExchange serve(RequestHead request) {
        Headers headers = request.headers();
        String requestId = acceptOrMake(headers.first(Exchange.REQUEST_ID));
        RequestContext story = new RequestContext(this, requestId, samples);
        story.trace = Trace.fromTraceparent(headers.first("traceparent"));
        ServerExchange exchange = new ServerExchange(this, story, request, unmatched);
        story.request = exchange;
        return exchange;
    }

    /** Begins an outgoing exchange, or returns null if Counterfoil itself is sending. */
    public @Nullable ClientExchange send(RequestHead request, @Nullable Operation parent) {
        if (isMuted()) {
            return null;
        }
        RequestContext story = parent == null ? newStory(samples) : parent.story;
        String requestId =
                story.requestId == null ? acceptOrMake(request.headers().first(Exchange.REQUEST_ID)) : story.requestId;
        return new ClientExchange(this, story, parent, requestId, request, outgoing);
    }

    /** Begins a call, or returns null if it is not to be recorded. */
    public @Nullable Call call(CallSite site, @Nullable Object[] arguments) {
        if (isMuted()) {
            return null;
        }
        try {
            Operation parent = current();
            Exchange request = parent == null ? null : parent.story.request;
            Decision decision = site.plan.decide(request == null ? RuleInput.NONE : request.ruleInput);
            if (!decision.enabled()) {
                return null;
            }
            RequestContext story = parent == null ? newStory(decision.sample() < 1) : parent.story;
            return new Call(this, story, parent, site, decision, arguments);
        } catch (RuntimeException e) {
            lost("beginning a call", e);
            return null;
        }
    }

    /** Returns the operation that the current thread works for. */
    public @Nullable Operation current() {
        Operation operation = Scope.current();
        for (int i = 0; operation == null && i < hooks.ambients().size(); i++) {
            operation = hooks.ambients().get(i).current();
        }
        return operation;
    }

    /** Returns a way back to the current event loop, if the runtime's adapter knows one. */
    public Optional<Executor> eventLoop() {
        return hooks.ambients().stream()
                .flatMap(ambient -> ambient.eventLoop().stream())
                .findFirst();
    }

    public boolean answersWithProblemDetails() {
        return problemDetails;
    }

    public boolean followsTransactions() {
        return !hooks.transactions().isEmpty();
    }

    /** Reports a failure of an adapter that was kept from the application. */
    public void contained(String doing, Throwable failure) {
        diagnostics.contained(doing, failure);
    }

    /** Reports a failure that cost a record, which a gap record will count. */
    public void lost(String doing, Throwable failure) {
        delivery.countLoss(1);
        contained(doing, failure);
    }

    /** Ends the operations that nothing else can end any more. */
    public void sweep() {
        openOperations.sweep();
    }

    /** Ends all that is still under way, before shutdown. */
    public void endAll() {
        delivery.countLoss(openOperations.endAll());
        transactions.releaseAll();
    }

    boolean isMuted() {
        return Scope.isMuted() || snapshots.inProgress();
    }

    RequestContext newStory(boolean sampled) {
        RequestContext story = new RequestContext(this, null, sampled);
        story.user = hooks.userResolvers().isEmpty() ? null : resolveUser(() -> null, new Headers());
        return story;
    }

    @Nullable
    User resolveUser(Supplier<@Nullable Principal> principal, Headers headers) {
        return Users.resolve(hooks.userResolvers(), principal, headers, diagnostics);
    }

    @Nullable
    Trace traceOr(@Nullable Trace fallback) {
        Trace trace = null;
        for (int i = 0; trace == null && i < hooks.tracers().size(); i++) {
            trace = hooks.tracers().get(i).current();
        }
        return trace == null ? fallback : trace;
    }

    TransactionBuffer.@Nullable Verdict enlist(RequestContext story) {
        try {
            for (Hooks.Transactions source : hooks.transactions()) {
                TransactionBuffer.Verdict verdict = transactions.expect(story);
                if (source.enlist(verdict)) {
                    return verdict;
                }
            }
        } catch (RuntimeException e) {
            contained("joining a transaction", e);
        }
        return null;
    }

    boolean isTiming() {
        return !hooks.timings().isEmpty();
    }

    void time(Kind kind, String name, Outcome outcome, long nanos) {
        try {
            for (int i = 0; i < hooks.timings().size(); i++) {
                hooks.timings().get(i).add(kind, name, outcome, nanos);
            }
        } catch (RuntimeException e) {
            contained("updating a timer", e);
        }
    }

    /** An offered id goes into logs and headers unescaped, so it must be short and plain. */
    private String acceptOrMake(@Nullable String offered) {
        boolean plain = offered != null
                && !offered.isEmpty()
                && offered.length() <= MAX_REQUEST_ID
                && offered.chars().allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || "-_.:".indexOf(c) >= 0));
        return offered != null && plain ? offered : Ids.next(clock.instant());
    }
}
