package dev.counterfoil.cdi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names an argument in the record, in place of the parameter's name in the source.
 *
 * <p>Use it to keep a name stable through refactoring, or where the class is compiled with neither {@code -parameters}
 * nor debug information. The argument is masked if either name is a secret's.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface AuditName {

    /** Returns the name. A blank one is ignored. */
    String value();
}
