package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.cdi.Audited;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The binding that {@code counterfoil.packages} adds to a class. Unlike {@link Audited} it is not inherited, since a
 * subclass may be final, anonymous or excluded.
 */
@Audited
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AuditedByPackage {}
