package dev.counterfoil.conformance.entities.quarkus;

import dev.counterfoil.conformance.entities.Person;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;

/** Changes an entity as early as an application can, and outside any audited call. */
@ApplicationScoped
public class Founder {

    @Transactional
    void found(@Observes @Priority(0) StartupEvent event, EntityManager entities) {
        entities.persist(new Person("Founding"));
    }
}
