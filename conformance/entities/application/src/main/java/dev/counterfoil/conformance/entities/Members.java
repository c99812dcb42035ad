package dev.counterfoil.conformance.entities;

import dev.counterfoil.cdi.Audited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/** Changes members, each method in a transaction of its own. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
@SuppressWarnings("NullAway.Init") // Injected.
public class Members {

    @PersistenceContext
    EntityManager entities;

    @Audited
    public long join(String city) {
        Person person = new Person(city);
        entities.persist(person);
        entities.flush();
        return person.getId();
    }

    /** Leaves the flush to the commit. */
    @Audited
    public void move(long id, String city, String password) {
        Person person = entities.find(Person.class, id);
        person.moveTo(city);
        person.secure(password);
    }

    @Audited(durable = true)
    public void moveDurably(long id) {
        // Not an argument, which would be in the call's own start record.
        entities.find(Person.class, id).moveTo(cityOf(id).equals("Oslo") ? "Bergen" : PickySink.REJECTED);
    }

    public void moveAndFail(long id, Runnable meanwhile) {
        entities.find(Person.class, id).moveTo("Nowhere");
        entities.flush();
        meanwhile.run();
        throw new IllegalStateException("The move is off");
    }

    /** The flush at commit inserts a member, and then fails to delete one who has a loan. */
    public void replace(long id) {
        entities.persist(new Person("Ghost town"));
        entities.remove(entities.find(Person.class, id));
    }

    public void lend(long id, String title) {
        entities.persist(new Loan(title, entities.getReference(Person.class, id)));
    }

    public void giveBack(String title) {
        entities.remove(entities.find(Loan.class, title));
    }

    public int renameCity(String from) {
        return entities.createQuery("update Person m set m.city = 'Renamed' where m.city = :city")
                .setParameter("city", from)
                .executeUpdate();
    }

    public String cityOf(long id) {
        return entities.createQuery("select m.city from Person m where m.id = :id", String.class)
                .setParameter("id", id)
                .getSingleResult();
    }
}
