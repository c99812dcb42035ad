package dev.counterfoil.internal.capture.call;

import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.MaskerCache;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.MethodPolicy;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.record.Template;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.List;

/** Everything about an audited method that does not change from call to call. It holds names only, and no class. */
public final class CallSite {
    final String function;
    final List<Snapshots.Parameter> parameters;
    final boolean resultMasked;
    final MessageTemplates templates;
    final boolean templatesNeedArguments;
    final boolean templatesNeedResult;
    final MaskedFields names;
    final MaskerCache maskers;
    final MethodPolicy plan;

    CallSite(
            MethodRef code,
            List<Snapshots.Parameter> parameters,
            boolean resultMasked,
            MessageTemplates templates,
            MaskedFields names,
            Masker base,
            MethodPolicy plan) {
        this.function = code.fullName();
        this.parameters = parameters;
        this.resultMasked = resultMasked;
        this.templates = templates;
        this.templatesNeedArguments = templates.any(Template::needsArguments);
        this.templatesNeedResult = templates.any(Template::needsResult);
        this.names = names;
        this.maskers = new MaskerCache(base, names);
        this.plan = plan;
    }
}
