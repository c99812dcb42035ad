package dev.counterfoil.internal.policy;

import java.util.List;
import java.util.function.Predicate;

/** The policy for one method, worked out once: the rules that can apply to it, in order, each with its result. */
public final class Plan {
    record Choice(Rule rule, Treatment treatment) {}

    private final Choice[] choices;
    private final Treatment otherwise;
    private final boolean takenOut;

    Plan(List<Choice> choices, Treatment otherwise, boolean takenOut) {
        this.choices = choices.toArray(Choice[]::new);
        this.otherwise = otherwise;
        this.takenOut = takenOut;
    }

    /** Returns the treatment of the first rule that the facts meet. */
    public Treatment decide(Facts facts) {
        for (Choice choice : choices) {
            if (choice.rule().fitsRequest(facts) && choice.rule().fitsResponse(facts)) {
                return guard(choice.treatment(), facts);
            }
        }
        return guard(otherwise, facts);
    }

    /** Tells whether some response to this request would lead to a treatment that passes the test. */
    public boolean mayLeadTo(Facts facts, Predicate<Treatment> test) {
        for (Choice choice : choices) {
            if (choice.rule().fitsRequest(facts)) {
                if (test.test(guard(choice.treatment(), facts))) {
                    return true;
                }
                if (choice.rule().fitsResponse(facts)) {
                    return false;
                }
            }
        }
        return test.test(guard(otherwise, facts));
    }

    private Treatment guard(Treatment treatment, Facts facts) {
        RequestPath path = facts.path();
        return path != null && path.ambiguous() && !takenOut ? treatment.certain() : treatment;
    }
}
