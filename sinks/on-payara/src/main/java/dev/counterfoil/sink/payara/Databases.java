package dev.counterfoil.sink.payara;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Offers the default data source. */
@ApplicationScoped
public class Databases {

    @Produces
    DataSource shop() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(System.getProperty("shop.database.url"));
        source.setUser("postgres");
        return source;
    }
}
