package dev.counterfoil;

/** Thrown in place of running a method with {@code durable} delivery whose start record could not be stored. */
public final class AuditUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the reason why the record could not be stored. */
    public AuditUnavailableException(String reason) {
        super("The work was not begun, since its audit record could not be stored: " + reason);
    }
}
