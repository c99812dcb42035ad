package dev.counterfoil.internal.policy;

import org.jspecify.annotations.Nullable;

/**
 * What rules can ask about an exchange, or about the request in which a call is made.
 *
 * @param status 0 while there is no response
 */
public record RuleInput(
        @Nullable RequestPath path,
        @Nullable String httpMethod,
        @Nullable String requestType,
        int status,
        @Nullable String responseType) {

    /** The facts of a call made outside any request. */
    public static final RuleInput NONE = new RuleInput(null, null, null, 0, null);

    public RuleInput withResponse(int newStatus, @Nullable String type) {
        return new RuleInput(path, httpMethod, requestType, newStatus, type);
    }
}
