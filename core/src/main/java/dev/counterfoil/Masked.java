package dev.counterfoil;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hides a value, whatever its name.
 *
 * <p>On a parameter, field or record component it hides that value, on a type every value of the type, and on a method
 * its result. The application's own objects are never changed.
 *
 * <p>The mark holds where it stands. On a bean's parameter it hides that argument, and takes the value out of the
 * request's errors. To hide it in the request itself, mark the resource method's parameter or its entity's property.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.TYPE})
public @interface Masked {}
