package dev.counterfoil.internal.policy;

import org.jspecify.annotations.Nullable;

/**
 * What rules can ask about an exchange, or about the request in which a call is made.
 *
 * @param status 0 while there is no response
 */
public record Facts(
        @Nullable RequestPath path,
        @Nullable String httpMethod,
        @Nullable String requestType,
        int status,
        @Nullable String responseType) {

    /** The facts of a call made outside any request. */
    public static final Facts NONE = new Facts(null, null, null, 0, null);

    public Facts withResponse(int newStatus, @Nullable String type) {
        return new Facts(path, httpMethod, requestType, newStatus, type);
    }
}
