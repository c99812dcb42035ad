package dev.counterfoil.quarkus.internal.graphql;

/** The error of a GraphQL request whose reply has {@code errors} although nothing threw. It is only recorded. */
final class RejectedOperationException extends Exception {
    private static final long serialVersionUID = 1L;

    RejectedOperationException(String reason) {
        super(reason, null, false, false);
    }
}
