package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Code;
import dev.counterfoil.internal.policy.Plan;
import dev.counterfoil.internal.record.Template;
import dev.counterfoil.internal.record.Wording;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.List;

/** Everything about an audited method that does not change from call to call. It holds names only, and no class. */
public final class CallSite {
    final String function;
    final List<Snapshots.Parameter> parameters;
    final boolean resultMasked;
    final Wording wording;
    final boolean wordingNeedsArguments;
    final boolean wordingNeedsResult;
    final Secrecy names;
    final Maskers maskers;
    final Plan plan;

    CallSite(
            Code code,
            List<Snapshots.Parameter> parameters,
            boolean resultMasked,
            Wording wording,
            Secrecy names,
            Masker base,
            Plan plan) {
        this.function = code.fullName();
        this.parameters = parameters;
        this.resultMasked = resultMasked;
        this.wording = wording;
        this.wordingNeedsArguments = wording.any(Template::needsArguments);
        this.wordingNeedsResult = wording.any(Template::needsResult);
        this.names = names;
        this.maskers = new Maskers(base, names);
        this.plan = plan;
    }
}
