package dev.counterfoil.conformance.entities.war;

import dev.counterfoil.conformance.entities.Person;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Changes an entity as early as an application can, and outside any audited call. */
@Singleton
@Startup
@SuppressWarnings("NullAway.Init") // Injected.
public class Founder {

    @PersistenceContext
    EntityManager entities;

    @PostConstruct
    void found() {
        entities.persist(new Person("Founding"));
    }
}
