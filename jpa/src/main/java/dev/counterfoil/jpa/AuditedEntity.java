package dev.counterfoil.jpa;

import dev.counterfoil.jpa.internal.EclipseLinkTrigger;
import jakarta.persistence.EntityListeners;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Records each insert, update and delete of an entity, with the properties that changed.
 *
 * <p>On an entity or a mapped superclass it also holds for the subclasses, whose own lists add to it.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@EntityListeners(EclipseLinkTrigger.class)
public @interface AuditedEntity {

    /**
     * Whose data the entity is, as templates over its properties: {@code "customer/${id}"}, or
     * {@code "customer/${owner.id}"} for an association, of which only the id is known.
     */
    String[] subject() default {};

    /** The properties to leave out, such as {@code "lastSeen"}, or {@code "address.floor"} within an embeddable. */
    String[] exclude() default {};
}
