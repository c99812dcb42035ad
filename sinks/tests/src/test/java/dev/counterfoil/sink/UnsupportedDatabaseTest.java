package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.sink.UnsupportedDestination;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The database here is H2 under another product's name, which is all that the sink reads before it refuses. */
class UnsupportedDatabaseTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    @ParameterizedTest
    @ValueSource(strings = {"MySQL", "Oracle", "Microsoft SQL Server"})
    void isNamedAtFirstContactAndLeftUntouched(String product) throws Exception {
        TestDatabase database = TestDatabase.newH2();
        try (Connection real = database.connect()) {
            DatabaseMetaData about =
                    answering(DatabaseMetaData.class, real.getMetaData(), "getDatabaseProductName", product);
            Connection connection = answering(Connection.class, real, "getMetaData", about);
            AuditSink sink = sinks.withBean(
                            "", answering(DataSource.class, new JdbcDataSource(), "getConnection", connection))
                    .open("jdbc");

            assertThatThrownBy(() -> sink.write(Records.events(1)))
                    .hasMessageContainingAll("unsupported", product, "supports PostgreSQL and H2")
                    .isInstanceOfSatisfying(
                            UnsupportedDestination.class,
                            e -> assertThat(e.destination()).isEqualTo(product));
        }
        assertThat(database.lines()).isEmpty();
    }

    private static <T> T answering(Class<T> type, T real, String name, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                UnsupportedDatabaseTest.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals(name) ? answer : method.invoke(real, arguments)));
    }
}
