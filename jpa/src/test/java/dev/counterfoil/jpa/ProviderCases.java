package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.jpa.shop.Model;
import dev.counterfoil.jpa.shop.Scenarios;
import dev.counterfoil.testing.LogLines;
import jakarta.persistence.spi.PersistenceProvider;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Runs the {@link Scenarios} on one provider, each with auditing off and on, and compares the SQL of the two runs. */
abstract class ProviderCases implements SettingsCases, ProcessCases {

    @Override
    public abstract PersistenceProvider provider();

    @TestFactory
    Stream<DynamicTest> withPlainEntities() throws Exception {
        return scenarios(false, Database.h2());
    }

    /** As in a server: the entities track their own changes, and load single properties and references lazily. */
    @TestFactory
    Stream<DynamicTest> withWovenEntities() throws Exception {
        return scenarios(true, Database.h2());
    }

    /** There a provider writes other SQL, above all for bulk statements. */
    @TestFactory
    @Tag("postgresql")
    Stream<DynamicTest> onPostgreSql() throws Exception {
        return scenarios(false, Postgres.newDatabase());
    }

    private Stream<DynamicTest> scenarios(boolean woven, DataSource source) throws Exception {
        Database database = new Database(provider(), woven, source, Model.class);
        Class<?> customer = database.loader.loadClass(Model.Customer.class.getName());
        assertThat(customer.getInterfaces().length > 0).as("woven").isEqualTo(woven);
        return Stream.of(database.loader.loadClass(Scenarios.class.getName()).getMethods())
                .filter(method -> method.isAnnotationPresent(Scenario.class))
                .sorted(Comparator.comparing(Method::getName))
                .map(method -> dynamicTest(method.getName(), () -> runOffAndOn(method, database)))
                .onClose(() -> close(database));
    }

    private static void runOffAndOn(Method scenario, Database database) throws Throwable {
        try (LogLines log = new LogLines(Diagnostics.LOGGER)) {
            List<String> without = run(scenario, database, "counterfoil.enabled=false");
            List<String> with;
            try {
                with = run(scenario, database, "");
            } finally {
                assertThat(log.records)
                        .filteredOn(line -> line.getLevel().equals(Level.WARNING))
                        .extracting(LogRecord::getMessage)
                        .isEmpty();
            }
            // A provider writes the rows of a collection in the order of their identity hashes.
            assertThat(with).isNotEmpty().containsExactlyInAnyOrderElementsOf(without);
        }
    }

    private static List<String> run(Method scenario, Database database, String settings) throws Throwable {
        database.empty();
        try (Shop shop = new Shop(database, settings)) {
            scenario.invoke(
                    scenario.getDeclaringClass().getConstructor(Shop.class).newInstance(shop));
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
        return List.copyOf(database.statements);
    }

    private static void close(Database database) {
        try {
            database.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
