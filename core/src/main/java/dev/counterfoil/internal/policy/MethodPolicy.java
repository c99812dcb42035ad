package dev.counterfoil.internal.policy;

import java.util.List;
import java.util.function.Predicate;

/** The policy for one method, worked out once: the rules that can apply to it, in order, each with its result. */
public final class MethodPolicy {
    record Choice(Rule rule, Decision decision) {}

    private final Choice[] choices;
    private final Decision otherwise;
    private final boolean takenOut;

    MethodPolicy(List<Choice> choices, Decision otherwise, boolean takenOut) {
        this.choices = choices.toArray(Choice[]::new);
        this.otherwise = otherwise;
        this.takenOut = takenOut;
    }

    /** Returns the decision of the first rule that the input meets. */
    public Decision decide(RuleInput ruleInput) {
        for (Choice choice : choices) {
            if (choice.rule().fitsRequest(ruleInput) && choice.rule().fitsResponse(ruleInput)) {
                return guard(choice.decision(), ruleInput);
            }
        }
        return guard(otherwise, ruleInput);
    }

    /** Tells whether some response to this request would lead to a decision that passes the test. */
    public boolean mayLeadTo(RuleInput ruleInput, Predicate<Decision> test) {
        for (Choice choice : choices) {
            if (choice.rule().fitsRequest(ruleInput)) {
                if (test.test(guard(choice.decision(), ruleInput))) {
                    return true;
                }
                if (choice.rule().fitsResponse(ruleInput)) {
                    return false;
                }
            }
        }
        return test.test(guard(otherwise, ruleInput));
    }

    private Decision guard(Decision decision, RuleInput ruleInput) {
        RequestPath path = ruleInput.path();
        return path != null && path.ambiguous() && !takenOut ? decision.certain() : decision;
    }
}
