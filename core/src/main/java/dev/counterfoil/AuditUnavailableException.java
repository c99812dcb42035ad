package dev.counterfoil;

/**
 * Thrown with {@code durable} delivery in place of running a method, or of committing an entity's change, whose start
 * record could not be stored.
 */
public final class AuditUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the reason why the record could not be stored. */
    public AuditUnavailableException(String reason) {
        super("The work was refused, since its audit record could not be stored: " + reason);
    }
}
