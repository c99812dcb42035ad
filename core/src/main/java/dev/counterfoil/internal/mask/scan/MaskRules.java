package dev.counterfoil.internal.mask.scan;

import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.NameRules;
import dev.counterfoil.internal.mask.names.PersonalData;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.patterns.LinearPattern;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the settings say to hide, and how.
 *
 * @param root where a whole body, query or snapshot stands among the JSON paths
 * @param loose the same without strict mode, for text that has no fields
 * @param listener is told the reason for each replacement in a body, and its offset in the output
 */
public record MaskRules(
        NameRules names,
        PathMatcherState root,
        PathMatcherState loose,
        List<LinearPattern> patterns,
        Set<PersonalData> personalData,
        MaskStyle style,
        @Nullable ObjIntConsumer<Reason> listener) {

    public MaskRules withNames(Collection<String> more) {
        return new MaskRules(names.with(more), root, loose, patterns, personalData, style, listener);
    }

    public MaskRules withListener(ObjIntConsumer<Reason> other) {
        return new MaskRules(names, root, loose, patterns, personalData, style, other);
    }

    /** Returns whether a setting can hide text in which the default shapes find nothing to look at. */
    public boolean readsAllText() {
        return !patterns.isEmpty() || !personalData.isEmpty();
    }
}
