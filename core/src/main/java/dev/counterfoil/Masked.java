package dev.counterfoil;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hides a value in every record, whatever its name.
 *
 * <p>On a parameter, field or record component it hides that value, on a type every value of the type, and on a method
 * its result. A marked property of a resource method's entity type is hidden in the HTTP body too. The application's
 * own objects are never changed.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.TYPE})
public @interface Masked {}
