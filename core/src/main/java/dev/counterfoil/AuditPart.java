package dev.counterfoil;

/**
 * An optional part of a record. Time, action, user, outcome and duration are always there.
 *
 * <p>All parts but {@link #STACK_TRACE} and {@link #START_RECORD} are on by default. Configuration spells them in lower
 * case with hyphens, as in {@code counterfoil.omit=request-body}. Later versions may add parts.
 */
public enum AuditPart {
    /** A call's arguments. */
    ARGUMENTS,
    /** A call's result. */
    RESULT,
    /** The query string. */
    QUERY,
    /** The request's headers. */
    REQUEST_HEADERS,
    /** The response's headers. */
    RESPONSE_HEADERS,
    /** The request's body. */
    REQUEST_BODY,
    /** The response's body. */
    RESPONSE_BODY,
    /** The client's IP address. */
    CLIENT_ADDRESS,
    /** An exception's message. Its type is always recorded. */
    ERROR_MESSAGE,
    /** An exception's stack trace, with its causes. */
    STACK_TRACE,
    /** A second record, written before the work begins. */
    START_RECORD,
    /** The user name that was given in a failed login. */
    ATTEMPTED_USER
}
