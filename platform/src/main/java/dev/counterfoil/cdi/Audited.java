package dev.counterfoil.cdi;

import dev.counterfoil.AuditPart;
import dev.counterfoil.AuditUnavailableException;
import jakarta.enterprise.util.Nonbinding;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Records each call of a bean's method: who made it, its arguments as they were before it, and how it ended.
 *
 * <p>It may stand on a method, a class or a stereotype. A method's annotation builds on its class's: lists add up, and
 * the nearer text wins. On a resource method, {@link #mask}, {@link #include}, {@link #omit}, {@link #slow} and
 * {@link #durable} apply to the HTTP record as well, and that record has the call's subjects too.
 *
 * <p>{@link #value}, {@link #target}, {@link #message} and {@link #subject} may hold placeholders such as
 * <code>${order.id}</code>, <code>${args[0].id}</code> and <code>${result.number}</code>. These are property paths into
 * the masked values as recorded. Except in a subject, a missing value becomes a question mark. A placeholder that names
 * no parameter fails deployment.
 */
@Documented
@Inherited
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Audited {

    /** Returns {@code event.action}, by default the class and method, as in {@code Bank.transfer}. */
    @Nonbinding
    String value() default "";

    /** Returns {@code counterfoil.target}: what the call acts on. */
    @Nonbinding
    String target() default "";

    /** Returns {@code message}: the call in a sentence. */
    @Nonbinding
    String message() default "";

    /**
     * Returns {@code counterfoil.subjects}: whose data the call touches, such as <code>customer/${id}</code>. A path
     * through a list gives one subject for each item, and a missing value gives none.
     */
    @Nonbinding
    String[] subject() default {};

    /** Returns names to mask in addition to those configured. */
    @Nonbinding
    String[] mask() default {};

    /** Returns parts to record although configuration leaves them out. */
    @Nonbinding
    AuditPart[] include() default {};

    /** Returns parts to leave out. */
    @Nonbinding
    AuditPart[] omit() default {};

    /** Returns the slow threshold, such as {@code 250ms} or {@code off}, in place of the one configured. */
    @Nonbinding
    String slow() default "";

    /**
     * Returns whether the method runs only once its start record is stored by the journal or, without one, by the
     * {@code kafka} or {@code jdbc} sink. If that fails, the caller gets an {@link AuditUnavailableException}, as it
     * always does when {@code counterfoil.sinks} has none of them. A method cannot take back its class's {@code true},
     * but a rule that disables its record lets it run unrecorded.
     */
    @Nonbinding
    boolean durable() default false;
}
