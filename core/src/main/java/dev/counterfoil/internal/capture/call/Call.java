package dev.counterfoil.internal.capture.call;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.capture.context.EnclosingRequest;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.capture.context.SecurityEvents;
import dev.counterfoil.internal.capture.context.StartGate;
import dev.counterfoil.internal.capture.context.TransactionBuffer;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.policy.Decision;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Failure;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.SecurityEvent;
import dev.counterfoil.internal.record.Template;
import dev.counterfoil.internal.record.Trace;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** One call of an audited method. None of its methods throws. */
public final class Call extends Operation {
    private final CallSite site;
    private final Decision decision;
    private final @Nullable Trace trace;
    private final byte @Nullable [] arguments;
    /** Kept only while arguments are left out, to learn on a failure what the error must not repeat. */
    private final @Nullable Object @Nullable [] unrecordedArguments;

    private volatile TransactionBuffer.@Nullable Slot slot;
    private volatile @Nullable CompletionStage<?> awaited;

    Call(
            Recorder recorder,
            RequestContext context,
            @Nullable Operation parent,
            CallSite site,
            Decision decision,
            @Nullable Object[] values) {
        super(recorder, Kind.CALL, context, parent);
        this.site = site;
        this.decision = decision;
        this.trace = recorder.traceOr(context.trace());
        boolean wanted = decision.parts().has(AuditPart.ARGUMENTS) || site.templatesNeedArguments;
        this.arguments = wanted ? snapshot(recorder, context, site, values) : null;
        this.unrecordedArguments = wanted ? null : values;
        addSubjects(false, null);
    }

    public boolean isOf(CallSite other) {
        return site == other;
    }

    /** Writes the start record, if there is to be one. */
    public StartGate admit() {
        if (!decision.announced()) {
            return StartGate.IMMEDIATE;
        }
        RecordContent content = new RecordContent.Invocation(site.templates, arguments, null, masker());
        return announce(draft(content, null, decision, site.function, trace, null), decision);
    }

    /** Tells whether the enclosing request's own start record is on the disk. */
    public boolean isInDurableRequest() {
        EnclosingRequest request = context.request();
        return request != null && request.isDurable();
    }

    /** Has the record wait for the end of the thread's transaction, if there is one. */
    public void joinTransaction() {
        if (slot == null) {
            slot = recorder.enlist(context);
        }
    }

    /** Makes a success wait for something more, such as a message's ack. If that is cancelled, the end is unobserved. */
    public void succeedsOnlyAfter(CompletionStage<?> event) {
        awaited = event;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on the stage that only observes.
    public void returned(@Nullable Object result) {
        CompletionStage<?> event = awaited;
        if (event == null) {
            end(Outcome.SUCCESS, result, null, null);
            return;
        }
        awaited = null; // So that it can be collected, if the application drops it.
        endsThrough(event);
        event.whenComplete((value, cancelled) -> {
            if (cancelled == null) {
                returned(result);
            } else {
                giveUp(Interruption.UNOBSERVED);
            }
        });
    }

    public void threw(Throwable thrown) {
        context.secrets().adopt(site.names);
        end(Outcome.FAILURE, null, thrown, null);
    }

    @Override
    public void giveUp(Interruption reason) {
        end(Outcome.UNKNOWN, null, null, reason);
    }

    @Override
    public boolean mayBeRecorded() {
        return true;
    }

    @Override
    public Masker masker() {
        return site.maskers.with(context.secrets().names());
    }

    @Override
    public MaskedFields ownNames() {
        return site.names;
    }

    @Override
    protected Parts parts() {
        return decision.parts();
    }

    private void end(Outcome seen, @Nullable Object result, @Nullable Throwable thrown, @Nullable Interruption reason) {
        long nanos = elapsedNanos();
        if (!claimEnd()) {
            return;
        }
        try {
            if (thrown != null && unrecordedArguments != null) {
                snapshot(recorder, context, site, unrecordedArguments);
            }
            SecurityEvents events = recorder.securityEvents();
            if (thrown != null) {
                events.onException(this, thrown);
            }
            SecurityEvent security = events.settle(this, SecurityEvents.Evidence.NONE, thrown != null, true);
            Outcome outcome = seen.given(security);
            Draft.Ending ending = new Draft.Ending(
                    outcome,
                    nanos,
                    reason == null && nanos > decision.slowNanos(),
                    thrown == null ? null : Failure.of(thrown, decision.parts()),
                    reason);
            byte[] resultSnapshot = snapshotResult(result);
            addSubjects(true, resultSnapshot);
            RecordContent content = new RecordContent.Invocation(site.templates, arguments, resultSnapshot, masker());
            emit(draft(content, ending, decision, site.function, trace, security));
            recorder.time(Kind.CALL, site.function, outcome, nanos);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            recorder.lost("ending a call", e);
        } finally {
            finishEnd();
        }
    }

    /** Those that need no result are added at the start, so that the start record and events have them too. */
    private void addSubjects(boolean fromResult, byte @Nullable [] result) {
        List<Template> templates = site.templates.subjects();
        for (int i = 0; i < templates.size(); i++) {
            if (templates.get(i).needsResult() == fromResult) {
                templates.get(i).renderEach(arguments, result).forEach(this::addSubject);
            }
        }
    }

    private void emit(Draft draft) {
        TransactionBuffer.Slot pending = slot;
        if (pending == null) {
            context.emit(draft);
            conclude(decision);
        } else {
            pending.hold(draft, () -> conclude(decision));
        }
    }

    private byte @Nullable [] snapshotResult(@Nullable Object result) {
        if (result == null || !(decision.parts().has(AuditPart.RESULT) || site.templatesNeedResult)) {
            return null;
        }
        KnownSecrets knownSecrets = new KnownSecrets();
        byte[] json = recorder.snapshots().value(result, site.resultMasked, site.maskers.own(), knownSecrets);
        context.secrets().remember(knownSecrets);
        return json;
    }

    private static byte @Nullable [] snapshot(
            Recorder recorder, RequestContext context, CallSite site, @Nullable Object[] values) {
        if (site.parameters.isEmpty()) {
            return null;
        }
        KnownSecrets knownSecrets = new KnownSecrets();
        byte[] json = recorder.snapshots().arguments(site.parameters, values, site.maskers.own(), knownSecrets);
        context.secrets().remember(knownSecrets);
        return json;
    }
}
