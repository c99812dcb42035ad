package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.policy.RuleInput;
import dev.counterfoil.internal.record.RecordContent;
import java.util.Optional;

/** An incoming exchange, as the calls and events within it see it. */
public interface EnclosingRequest {
    /** Returns what rules can ask about the request. */
    RuleInput ruleInput();

    /** Tells whether its start record is on the disk. */
    boolean isDurable();

    /** Returns the request as far as it has been read, not yet masked. */
    RecordContent.Http requestSoFar();

    /** Returns the masked body as far as it has been read, unless it is not to be recorded. */
    Optional<String> maskedBody();
}
