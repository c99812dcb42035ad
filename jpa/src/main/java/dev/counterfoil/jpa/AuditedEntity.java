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
 * <pre>
 * &#64;Entity
 * &#64;AuditedEntity(subject = "customer/${id}", exclude = "lastSeen")
 * public class Customer { ... }
 * </pre>
 *
 * <p>On an entity or a mapped superclass, it applies to the subclasses too. A subclass's own annotation adds further
 * subjects and exclusions. The key {@code counterfoil.entities} selects entities by package, without this annotation.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@EntityListeners(EclipseLinkTrigger.class)
public @interface AuditedEntity {

    /**
     * Returns {@code counterfoil.subjects}: whose data the entity holds, such as <code>customer/${id}</code>. A
     * placeholder names a property. Of an associated entity it can name only the id, as <code>${owner.id}</code> does.
     */
    String[] subject() default {};

    /** Returns properties to leave out, such as {@code "lastSeen"}, or {@code "address.floor"} within an embeddable. */
    String[] exclude() default {};
}
