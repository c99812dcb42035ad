package dev.counterfoil.internal.policy;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.policy.PolicyKeys.Guarantee;
import dev.counterfoil.internal.policy.PolicyKeys.HttpScope;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what is recorded. Configuration sets the default, a matching rule adjusts it, and an annotation adjusts that. */
public final class Policy {
    private final Decision defaults;
    private final List<Rule> rules;
    private final List<PathPattern> excluded;
    private final HttpScope httpScope;
    private final PackageSelection packages;

    /** Reads the policy, starting from the given parts. */
    public Policy(Settings settings, Parts parts) {
        defaults = new Decision(
                true,
                parts.with(Parts.of(settings.get(PolicyKeys.INCLUDE))).without(Parts.of(settings.get(PolicyKeys.OMIT))),
                settings.get(PolicyKeys.SAMPLE),
                Severity.INFO,
                settings.get(PolicyKeys.SLOW),
                settings.get(PolicyKeys.DELIVERY) == Guarantee.DURABLE);
        rules = RuleReader.read(settings);
        excluded = settings.get(PolicyKeys.HTTP_EXCLUDE);
        httpScope = settings.get(PolicyKeys.HTTP_SCOPE);
        packages = PackageSelection.from(settings);
    }

    /** Returns the parts of a record to which no rule or annotation applies. */
    public Parts defaultParts() {
        return defaults.parts();
    }

    public PackageSelection packages() {
        return packages;
    }

    /** Tells whether requests for a path, as sent, are left entirely alone. */
    public boolean excludes(String rawPath) {
        if (excluded.isEmpty()) {
            return false;
        }
        if (RequestPath.isPlain(rawPath)) {
            return anyMatches(excluded, rawPath);
        }
        RequestPath path = RequestPath.of(rawPath);
        return !path.ambiguous() && anyMatches(excluded, path.text());
    }

    /**
     * Works out the plan for a method.
     *
     * @param code null for an exchange that reached none
     * @param annotation what its annotations ask for
     * @param audited whether it is marked as audited
     */
    public MethodPolicy plan(OperationKind subject, @Nullable MethodRef code, Adjustment annotation, boolean audited) {
        boolean outOfScope = subject == OperationKind.HTTP && httpScope == HttpScope.ANNOTATED && !audited;
        Decision base = outOfScope ? Adjustment.DISABLE.apply(defaults) : defaults;
        // An outgoing request is covered by the work that sends it, and nothing could stop it half way.
        UnaryOperator<Decision> finish =
                subject == OperationKind.CLIENT ? each -> annotation.apply(each).async() : annotation::apply;
        List<MethodPolicy.Choice> choices = rules.stream()
                .filter(rule -> rule.concerns(subject, code))
                .map(rule -> new MethodPolicy.Choice(
                        rule, finish.apply(rule.adjustment().apply(base))))
                .toList();
        return new MethodPolicy(choices, finish.apply(base), outOfScope || Boolean.FALSE.equals(annotation.enabled()));
    }

    /** Tells whether any setting drops a share of the records. */
    public boolean samples() {
        return anyDecision(decision -> decision.sample() < 1);
    }

    /** Tells whether any setting asks for durable delivery. */
    public boolean isDurable() {
        return anyDecision(Decision::durable);
    }

    /** Says what is in effect, for the line at start-up. */
    public String describe() {
        StringJoiner text = new StringJoiner(", ");
        text.add("delivery " + (defaults.durable() ? "durable" : "async"));
        text.add("HTTP scope " + Format.spelling(httpScope) + (excluded.isEmpty() ? "" : " except " + excluded));
        text.add("sample " + defaults.sample());
        text.add("slow " + (defaults.slowNanos() == Long.MAX_VALUE ? "off" : defaults.slowNanos() / 1_000_000 + "ms"));
        text.add("omitting "
                + Stream.of(AuditPart.values())
                        .filter(part -> !defaults.parts().has(part))
                        .map(Format::spelling)
                        .toList());
        return text.add("rules " + rules.stream().map(Rule::name).toList()).toString();
    }

    static boolean anyMatches(List<PathPattern> patterns, String path) {
        for (int i = 0; i < patterns.size(); i++) { // No iterator: an excluded request allocates nothing.
            if (patterns.get(i).matches(path)) {
                return true;
            }
        }
        return false;
    }

    private boolean anyDecision(Predicate<Decision> test) {
        return test.test(defaults)
                || rules.stream().anyMatch(rule -> test.test(rule.adjustment().apply(defaults)));
    }
}
