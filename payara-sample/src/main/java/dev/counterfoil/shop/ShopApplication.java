package dev.counterfoil.shop;

import jakarta.annotation.security.DeclareRoles;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Turns on JAX-RS and Basic authentication, and defines a database in memory, which opens no port. */
@ApplicationScoped
@ApplicationPath("/")
@DeclareRoles({"customer", "clerk"})
@BasicAuthenticationMechanismDefinition(realmName = "shop")
@DataSourceDefinition(
        name = "java:app/jdbc/shop",
        className = "org.h2.jdbcx.JdbcDataSource",
        url = "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1",
        minPoolSize = 1,
        maxPoolSize = 8)
public class ShopApplication extends Application {}
