package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.config.Settings;
import java.util.Collection;
import java.util.List;

/**
 * What the settings say to hide, and how.
 *
 * @param root the place of a whole body, query or snapshot
 * @param loose the same without strict mode, for text that has no fields
 */
record Rules(Names names, Place root, Place loose, List<LinearPattern> patterns, Style style) {

    static Rules from(Settings settings) {
        Names names = Names.of(settings.get(MaskKeys.KEYS), settings.get(MaskKeys.EXEMPT_KEYS));
        Place root = new Place(
                names, Step.start(settings.get(MaskKeys.PATHS)), Step.start(settings.get(MaskKeys.ALLOWED_FIELDS)));
        List<LinearPattern> patterns = settings.get(MaskKeys.PATTERNS).stream()
                .map(PatternParser::parse)
                .toList();
        return new Rules(names, root, root.embedded(), patterns, Style.from(settings));
    }

    Rules withNames(Collection<String> more) {
        Names all = names.with(more);
        return new Rules(all, root.withNames(all), loose.withNames(all), patterns, style);
    }
}
