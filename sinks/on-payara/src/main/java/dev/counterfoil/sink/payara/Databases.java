package dev.counterfoil.sink.payara;

import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Defines a pool in JNDI, and offers it as the default bean too. */
@ApplicationScoped
@DataSourceDefinition(
        name = "java:app/jdbc/shop",
        className = "org.postgresql.ds.PGSimpleDataSource",
        url = "${MPCONFIG=shop.database.url}",
        user = "postgres")
public class Databases {
    @Produces
    @Resource(lookup = "java:app/jdbc/shop")
    @Nullable
    DataSource shop;
}
