package dev.counterfoil.internal.capture.context;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.Delivery;
import dev.counterfoil.internal.delivery.DeliveryKeys;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.Trace;
import dev.counterfoil.internal.record.TransactionEnd;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.security.Principal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The services that all operations of one running Counterfoil share: the clock, the platform's hooks and delivery. */
public final class Recorder {
    final Delivery delivery;
    final Duration durableTimeout;
    final Mdc mdc;
    final Diagnostics diagnostics = new Diagnostics();
    final OpenOperations openOperations = new OpenOperations();

    private final Hooks hooks;
    private final Masker masker;
    private final Snapshots snapshots;
    private final Clock clock;
    private final TransactionBuffer transactions;
    private final SecurityEvents securityEvents;

    /** Reads its settings first and asks for delivery last, so that a bad value leaves nothing open. */
    public Recorder(
            Settings settings,
            Masker masker,
            Snapshots snapshots,
            Hooks hooks,
            Clock clock,
            Parts defaultParts,
            Supplier<Delivery> delivery) {
        this.masker = masker;
        this.snapshots = snapshots;
        this.hooks = hooks;
        this.clock = clock;
        this.mdc = new Mdc(settings, hooks.logContexts(), masker);

        this.durableTimeout = settings.get(DeliveryKeys.DURABLE_TIMEOUT);
        this.transactions = new TransactionBuffer(settings.get(DeliveryKeys.QUEUE_BYTES));
        this.securityEvents = new SecurityEvents(this, defaultParts);
        this.delivery = delivery.get();
    }

    public Instant now() {
        return clock.instant();
    }

    /** Returns the masker that the settings describe, without any method's own names. */
    public Masker masker() {
        return masker;
    }

    public SecurityEvents securityEvents() {
        return securityEvents;
    }

    public Snapshots snapshots() {
        return snapshots;
    }

    /** Returns the test of whether a name is a secret's, for a method that adds some names of its own. */
    public Predicate<String> secretNames(Collection<String> added) {
        return masker.withNames(added)::hides;
    }

    /** Returns the operation that the current thread works for. */
    public @Nullable Operation current() {
        Operation operation = Scope.current();
        for (int i = 0; operation == null && i < hooks.storages().size(); i++) {
            operation = hooks.storages().get(i).current();
        }
        return operation;
    }

    /** Returns an executor for the current event loop, if the runtime has one. */
    public Optional<Executor> eventLoop() {
        return hooks.storages().stream()
                .flatMap(storage -> storage.eventLoop().stream())
                .findFirst();
    }

    /** Tells whether Counterfoil itself is running the application's code on this thread. */
    public boolean isMuted() {
        return Scope.isMuted() || snapshots.inProgress();
    }

    /** Returns the context for work that no request has caused. */
    public RequestContext newContext(boolean sampled) {
        return newContext(sampled, new Object[0], false);
    }

    /** Returns the context for an outermost call, whose arguments may show who the user is. */
    public RequestContext newContext(boolean sampled, @Nullable Object[] arguments, boolean withId) {
        RequestContext context = new RequestContext(this, withId ? Ids.next(now()) : null, sampled);
        if (!hooks.userResolvers().isEmpty() || !hooks.principals().isEmpty()) {
            context.setUser(resolveUser(() -> containersPrincipal(arguments), new Headers()));
        }
        return context;
    }

    private @Nullable Principal containersPrincipal(@Nullable Object[] arguments) {
        Principal principal = null;
        for (int i = 0; principal == null && i < hooks.principals().size(); i++) {
            principal = hooks.principals().get(i).current(arguments);
        }
        return principal;
    }

    public @Nullable User resolveUser(Supplier<@Nullable Principal> principal, Headers headers) {
        return UserLookup.resolve(hooks.userResolvers(), principal, headers, diagnostics);
    }

    /** Returns the active span, or else the fallback. */
    public @Nullable Trace traceOr(@Nullable Trace fallback) {
        Trace trace = null;
        for (int i = 0; trace == null && i < hooks.tracers().size(); i++) {
            trace = hooks.tracers().get(i).current();
        }
        return trace == null ? fallback : trace;
    }

    /** Takes note that a method is durable, and tells whether there is a sink that can store its start. */
    public boolean expectDurableWork() {
        boolean supported = delivery.supportsDurableWork();
        if (supported) {
            delivery.expectDurableWork();
        }
        return supported;
    }

    public boolean followsTransactions() {
        return !hooks.transactions().isEmpty();
    }

    /** Returns the place in which a record can wait for the thread's transaction, or null if there is none. */
    public TransactionBuffer.@Nullable Slot enlist(RequestContext context) {
        TransactionBuffer.Slot slot = followsTransactions() ? transactions.expect(context) : null;
        return slot != null && whenTransactionEnds(slot) ? slot : null;
    }

    /** Arranges for a listener to hear how the thread's transaction ends, and tells whether there is one. */
    public boolean whenTransactionEnds(Consumer<TransactionEnd> listener) {
        try {
            for (Hooks.Transactions source : hooks.transactions()) {
                if (source.enlist(listener)) {
                    return true;
                }
            }
        } catch (RuntimeException e) {
            contained("joining a transaction", e);
        }
        return false;
    }

    public TransactionBuffer transactionBuffer() {
        return transactions;
    }

    public Duration durableTimeout() {
        return durableTimeout;
    }

    /** Returns the gate for work that must wait until its records are stored. */
    public StartGate gate(CompletableFuture<@Nullable Void> stored) {
        return new StartGate(stored, durableTimeout);
    }

    public boolean isTiming() {
        return !hooks.timings().isEmpty();
    }

    public void time(Kind kind, String name, Outcome outcome, long nanos) {
        try {
            for (int i = 0; i < hooks.timings().size(); i++) {
                hooks.timings().get(i).add(kind, name, outcome, nanos);
            }
        } catch (RuntimeException e) {
            contained("updating a timer", e);
        }
    }

    void begun(Operation operation) {
        openOperations.begun();
        for (int i = 0; i < hooks.observers().size(); i++) {
            hooks.observers().get(i).onBegin(operation);
        }
    }

    void ended(Operation operation) {
        for (int i = 0; i < hooks.observers().size(); i++) {
            hooks.observers().get(i).onEnd(operation);
        }
    }

    /** Reports a failure that was kept from the application. */
    public void contained(String doing, Throwable failure) {
        diagnostics.contained(doing, failure);
    }

    /** Reports a failure that cost a record, which a gap record will count. */
    public void lost(String doing, Throwable failure) {
        delivery.countLoss(1);
        contained(doing, failure);
    }

    /** Returns how many operations are running on threads of their own. */
    public long running() {
        return openOperations.running();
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
}
