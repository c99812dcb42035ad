package dev.counterfoil.internal.policy;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.policy.PolicyKeys.Guarantee;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code counterfoil.rule.<name>.*} keys of one rule. */
final class RuleReader {
    private static final String PREFIX = "counterfoil.rule.";

    private final Settings settings;
    private final String name;

    private RuleReader(Settings settings, String name) {
        this.settings = settings;
        this.name = name;
    }

    /** Returns the rules in the order in which {@code counterfoil.rules} names them. */
    static List<Rule> read(Settings settings) {
        List<String> names = settings.get(PolicyKeys.RULES);
        settings.groupsUnder(PREFIX).stream()
                .filter(group -> names.stream().noneMatch(name -> isSameRule(name, group)))
                .forEach(group -> {
                    settings.under(PREFIX + group + "."); // One warning for the rule, and none for each of its keys.
                    Diagnostics.warn("The rule " + group + " is ignored, since counterfoil.rules does not name it."
                            + " Add it there, or remove its keys.");
                });
        List<Rule> rules = names.stream()
                .map(name -> new RuleReader(settings, name).read())
                .toList();
        rules.stream().filter(rule -> dropsRecords(rule.adjustment())).forEach(rule -> checkReach(rule, settings));
        return rules;
    }

    /** A misspelt condition widens its rule, and that must not switch the trail off. */
    private static void checkReach(Rule rule, Settings settings) {
        String prefix = PREFIX + rule.name() + ".";
        String complaint = "The rule " + rule.name() + " drops records but has ";
        List<String> unknown = settings.unaskedUnder(prefix);
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(complaint + "the unknown key " + unknown.get(0)
                    + "; its conditions may be kind, path, http-method, status, media-type, class and method");
        }
        if (!hasCondition(rule)) {
            throw new IllegalArgumentException(
                    complaint + "no condition. To match everything, set " + prefix + "kind=http,client,call");
        }
    }

    /** An environment variable shows only the first word of a name that has hyphens. */
    private static boolean isSameRule(String name, String group) {
        return (SettingsSource.variableName(name) + "_").startsWith(SettingsSource.variableName(group) + "_");
    }

    private Rule read() {
        Rule rule = new Rule(
                name,
                list("kind", Format.choice(OperationKind.class)),
                settings.get(key("path", PolicyKeys.PATHS)),
                list("http-method", shaped("an HTTP method", "[A-Za-z-]+", text -> text.toUpperCase(Locale.ROOT))),
                list("status", new Format<>("a status such as 404 or 5xx", StatusPattern::of)),
                list(
                        "media-type",
                        shaped(
                                "a media type such as application/pdf or image/*",
                                "[^/; ]+/[^/; ]+",
                                text -> text.toLowerCase(Locale.ROOT))),
                list("class", ClassPattern.FORMAT),
                list("method", shaped("a method such as download, find* or Bank.transfer", "[^ ()#]+", text -> text)),
                adjustment());
        if (rule.adjustment().equals(Adjustment.NONE) && !hasCondition(rule)) {
            throw PolicyKeys.RULES.invalid(name, "names of rules that have " + PREFIX + "<name>.* keys");
        }

        if (Boolean.TRUE.equals(rule.adjustment().durable()) && !rule.statuses().isEmpty()) {
            throw key("delivery", Format.text())
                    .invalid("durable", "async, since a status is not known before the work begins");
        }
        return rule;
    }

    private Adjustment adjustment() {
        Guarantee delivery = optional("delivery", Format.choice(Guarantee.class));
        return new Adjustment(
                optional("enabled", Format.flag()),
                Parts.of(settings.get(key("include", PolicyKeys.PARTS))),
                Parts.of(settings.get(key("omit", PolicyKeys.PARTS))),
                optional("sample", PolicyKeys.SHARE),
                optional("level", Format.choice(Severity.class)),
                optional("slow", PolicyKeys.THRESHOLD),
                delivery == null ? null : delivery == Guarantee.DURABLE);
    }

    private static boolean dropsRecords(Adjustment adjustment) {
        Double sample = adjustment.sample();
        return Boolean.FALSE.equals(adjustment.enabled()) || (sample != null && sample < 1);
    }

    private static boolean hasCondition(Rule rule) {
        return Stream.of(
                        rule.kinds(),
                        rule.paths(),
                        rule.httpMethods(),
                        rule.statuses(),
                        rule.mediaTypes(),
                        rule.classes(),
                        rule.methods())
                .anyMatch(values -> !values.isEmpty());
    }

    private static Format<String> shaped(String allowed, String shape, UnaryOperator<String> normalise) {
        return new Format<>(allowed, text -> {
            if (!text.matches(shape)) {
                throw new IllegalArgumentException();
            }
            return normalise.apply(text);
        });
    }

    private <T> List<T> list(String key, Format<T> format) {
        return settings.get(key(key, format.list()));
    }

    private <T> @Nullable T optional(String key, Format<T> format) {
        return settings.find(key(key, format)).orElse(null);
    }

    private <T> Key<T> key(String key, Format<T> format) {
        return Key.of(PREFIX + name + "." + key, format);
    }
}
