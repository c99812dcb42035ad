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
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Runs the {@link Scenarios} on one provider, each without Counterfoil and with it, and compares the SQL of the two runs. */
abstract class ProviderCases implements SettingsCases, ProcessCases {

    @Override
    public abstract PersistenceProvider provider();

    /** Returns the provider with nothing of Counterfoil's in it while auditing is off. */
    abstract PersistenceProvider bareProvider();

    @TestFactory
    Stream<DynamicTest> withPlainEntities() throws Exception {
        return scenarios(false, Database::h2);
    }

    /** As in a server: the entities track their own changes, and load single properties and references lazily. */
    @TestFactory
    Stream<DynamicTest> withWovenEntities() throws Exception {
        return scenarios(true, Database::h2);
    }

    /** There a provider writes other SQL, above all for bulk statements. */
    @TestFactory
    @Tag("postgresql")
    Stream<DynamicTest> onPostgreSql() throws Exception {
        return scenarios(false, Postgres::newDatabase);
    }

    private Stream<DynamicTest> scenarios(boolean woven, Callable<DataSource> sources) throws Exception {
        Database bare = new Database(bareProvider(), woven, sources.call(), Model.class);
        Database database = new Database(provider(), woven, sources.call(), Model.class);
        Class<?> customer = database.loader.loadClass(Model.Customer.class.getName());
        assertThat(customer.getInterfaces().length > 0).as("woven").isEqualTo(woven);
        return Stream.of(Scenarios.class.getMethods())
                .filter(method -> method.isAnnotationPresent(Scenario.class))
                .map(Method::getName)
                .sorted()
                .map(name -> dynamicTest(name, () -> runOffAndOn(name, bare, database)))
                .onClose(() -> close(bare))
                .onClose(() -> close(database));
    }

    private static void runOffAndOn(String scenario, Database bare, Database database) throws Throwable {
        try (LogLines log = new LogLines(Diagnostics.LOGGER)) {
            List<String> without = run(scenario, bare, "counterfoil.enabled=false");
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

    private static List<String> run(String scenario, Database database, String settings) throws Throwable {
        database.empty();
        try (Shop shop = new Shop(database, settings)) {
            Class<?> scenarios = database.loader.loadClass(Scenarios.class.getName());
            scenarios
                    .getMethod(scenario)
                    .invoke(scenarios.getConstructor(Shop.class).newInstance(shop));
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
