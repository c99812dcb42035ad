package dev.counterfoil.jpa.standalone;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.util.Map;

/**
 * A program that has only the dependency and the annotation. Its arguments are the provider, the database's URL, the
 * number of transactions, and the number of rows that each inserts.
 */
public final class Import {

    private static final int FLUSH_INTERVAL = 1000;

    private Import() {}

    public static void main(String[] arguments) {
        Map<String, String> settings =
                Map.of("jakarta.persistence.provider", arguments[0], "jakarta.persistence.jdbc.url", arguments[1]);
        try (EntityManagerFactory factory = Persistence.createEntityManagerFactory("standalone", settings)) {
            for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
                try (EntityManager em = factory.createEntityManager()) {
                    em.getTransaction().begin();
                    insert(em, Integer.parseInt(arguments[3]));
                    em.getTransaction().commit();
                }
            }
        }
    }

    private static void insert(EntityManager em, int rows) {
        for (int i = 1; i <= rows; i++) {
            Customer customer = new Customer();
            customer.city = "Oslo, ".repeat(40) + i;
            em.persist(customer);
            if (i % FLUSH_INTERVAL == 0) {
                em.flush();
                em.clear();
            }
        }
    }
}
