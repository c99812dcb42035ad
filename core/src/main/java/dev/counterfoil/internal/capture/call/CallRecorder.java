package dev.counterfoil.internal.capture.call;

import dev.counterfoil.internal.capture.context.EnclosingRequest;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.Decision;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.policy.PackageSelection;
import dev.counterfoil.internal.policy.Policy;
import dev.counterfoil.internal.policy.RuleInput;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Begins audited calls. */
public final class CallRecorder {
    private final Recorder recorder;
    private final Policy policy;

    public CallRecorder(Recorder recorder, Policy policy) {
        this.recorder = recorder;
        this.policy = policy;
    }

    public Recorder recorder() {
        return recorder;
    }

    public PackageSelection packages() {
        return policy.packages();
    }

    /** Prepares for the calls of one method. */
    public CallSite site(
            MethodRef method,
            List<Snapshots.Parameter> parameters,
            boolean resultMasked,
            MessageTemplates templates,
            Collection<String> maskedNames,
            Adjustment annotation) {
        return new CallSite(
                method,
                parameters,
                resultMasked,
                templates,
                new MaskedFields(Set.copyOf(maskedNames), false),
                recorder.masker(),
                policy.plan(OperationKind.CALL, method, annotation, true));
    }

    /**
     * Begins a call, or returns null if it is not to be recorded.
     *
     * @param entryPoint whether it is one such as a job, which gets a request id unless it is within a request
     */
    public @Nullable Call begin(CallSite site, @Nullable Object[] arguments, boolean entryPoint) {
        if (recorder.isMuted()) {
            return null;
        }
        try {
            Operation parent = recorder.current();
            EnclosingRequest request = parent == null ? null : parent.context().request();
            Decision decision = site.plan.decide(request == null ? RuleInput.NONE : request.ruleInput());
            if (!decision.enabled()) {
                return null;
            }
            RequestContext context = parent == null
                    ? recorder.newContext(decision.sample() < 1, arguments, entryPoint)
                    : parent.context();
            return new Call(recorder, context, parent, site, decision, arguments);
        } catch (RuntimeException | LinkageError e) {
            recorder.lost("beginning a call", e);
            return null;
        }
    }
}
