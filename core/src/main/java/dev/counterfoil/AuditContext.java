package dev.counterfoil;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Lets application code add to the trail of the request, or the audited call, that the current thread is working for.
 *
 * <p>Inject it, or get it from {@link Counterfoil#context()}. One instance serves all threads. Details and changes are
 * masked like the arguments of the innermost audited call. Actions, targets, subjects and labels are masked as free
 * text, and a label's value by its name as well; that name is recorded as it is. No method fails for want of a request,
 * or when auditing is off. Counterfoil supplies the only implementation, and may add methods to this interface.
 */
public interface AuditContext {

    /** Returns the current request's id, which its client gets as {@code X-Request-Id}. */
    Optional<String> requestId();

    /**
     * Returns as much of the request's body as has been read and kept, masked. It is empty if the body is binary or
     * policy leaves it out.
     */
    Optional<String> requestBody();

    /**
     * Adds a label to every record of the current request that is finished from now on, its HTTP record included. A
     * request keeps 32 labels, of 256 characters each.
     */
    void label(String name, String value);

    /** Sets {@code counterfoil.target} of the innermost audited call or, outside one, of the exchange. */
    void target(String target);

    /**
     * Adds a subject: the id of a person whose data the current work touches, such as {@code customer/17}. It goes into
     * {@code counterfoil.subjects} of the innermost audited call, the calls around it and the request. A record keeps
     * 256 subjects, of 256 characters each.
     */
    default void subject(String id) {}

    /** Records an event of the application's own, with a snapshot of the details. */
    void event(String action, @Nullable Object details);

    /** Records an event that lists what differs between masked snapshots of two values. */
    void change(String action, @Nullable Object before, @Nullable Object after);

    /** Runs code that changes an object in place and, unless it throws, records the {@linkplain #change change}. */
    void changing(String action, Object object, Runnable change);

    /**
     * Records a login that the application has checked itself, and makes that user the current request's. Logins that
     * the container checks are recorded without this call.
     *
     * <p>This method and the next three set {@code counterfoil.security}, here to {@code login}. They set it on the
     * request's record or, outside a request, on the innermost audited call's. Outside both, they write a record.
     */
    default void loginSucceeded(String user) {}

    /**
     * Records that the application has rejected a login, as {@code login_failed}.
     *
     * @param attemptedUser the name that was given, if any. It is hidden if it looks like a password
     */
    default void loginFailed(@Nullable String attemptedUser) {}

    /** Records that the current user has logged out, as {@code logout}. */
    default void loggedOut() {}

    /** Records that the application has refused the current user, as {@code denied}. The status 403 does so by itself. */
    default void accessDenied() {}

    /** Returns a task that works for the current request on whichever thread runs it. */
    Runnable wrap(Runnable task);

    /** Returns a task that works for the current request on whichever thread calls it. */
    <T> Callable<T> wrap(Callable<T> task);

    /** Returns an executor whose tasks each work for the request that submitted them. */
    Executor executor(Executor executor);
}
