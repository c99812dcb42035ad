package dev.counterfoil.platform.internal.conventions;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.ValidationMode;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceProvider;
import jakarta.persistence.spi.PersistenceUnitInfo;
import jakarta.persistence.spi.PersistenceUnitTransactionType;
import jakarta.persistence.spi.TransformerException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.h2.jdbcx.JdbcDataSource;

/** The shop's entities on H2, deployed as a server would: in their own class loader, which the provider may weave. */
final class JpaDatabase implements AutoCloseable {
    private static final String SHOP = Shop.class.getName();

    private final JdbcDataSource source = new JdbcDataSource();
    private final List<ClassTransformer> transformers = new ArrayList<>();
    private final ClassLoader loader = new EntityLoader(transformers);
    private final String name = UUID.randomUUID().toString();
    private final Connection connection;
    private final EntityManagerFactory factory;

    JpaDatabase(PersistenceProvider provider, boolean woven) throws SQLException {
        source.setURL("jdbc:h2:mem:" + name + ";QUERY_CACHE_SIZE=0");
        connection = source.getConnection();
        try (Statement sql = connection.createStatement()) {
            sql.execute("""
                    create table customer (id bigint primary key, name varchar, password varchar);
                    create table purchase (id bigint primary key, customer_id bigint);
                    create table item (id bigint primary key, purchase_id bigint);
                    insert into customer values (1, 'Ann', 'hunter2');
                    insert into purchase values (7, 1);
                    insert into item values (1, 7);
                    set query_statistics true""");
        }
        factory = provider.createContainerEntityManagerFactory(
                unit(woven),
                Map.of("eclipselink.weaving", String.valueOf(woven), "eclipselink.logging.level", "SEVERE"));
    }

    EntityManager open() {
        return factory.createEntityManager();
    }

    Class<?> entity(String simpleName) throws ClassNotFoundException {
        return loader.loadClass(SHOP + "$" + simpleName);
    }

    /** Returns how many statements the database has run, besides this one. */
    long statements() throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet count =
                        sql.executeQuery("select sum(execution_count) from information_schema.query_statistics"
                                + " where sql_statement not like '%query_statistics%'")) {
            count.next();
            return count.getLong(1);
        }
    }

    @Override
    public void close() throws SQLException {
        factory.close();
        connection.close();
    }

    private PersistenceUnitInfo unit(boolean woven) {
        return (PersistenceUnitInfo) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PersistenceUnitInfo.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getPersistenceUnitName", "toString" -> name;
                    case "getTransactionType" -> PersistenceUnitTransactionType.RESOURCE_LOCAL;
                    case "getNonJtaDataSource" -> source;
                    case "getManagedClassNames" ->
                        Stream.of("$Customer", "$Purchase", "$Item")
                                .map(SHOP::concat)
                                .toList();
                    case "getMappingFileNames", "getJarFileUrls" -> List.of();
                    case "getPersistenceUnitRootUrl" ->
                        Shop.class.getProtectionDomain().getCodeSource().getLocation();
                    case "excludeUnlistedClasses" -> true;
                    case "getSharedCacheMode" -> SharedCacheMode.NONE;
                    case "getValidationMode" -> ValidationMode.NONE;
                    case "getProperties" -> new Properties();
                    case "getClassLoader" -> loader;
                    case "getNewTempClassLoader" -> new EntityLoader(List.of());
                    case "addTransformer" -> woven && transformers.add((ClassTransformer) arguments[0]);
                    default -> null;
                });
    }

    private static final class EntityLoader extends ClassLoader {
        private final List<ClassTransformer> transformers;

        EntityLoader(List<ClassTransformer> transformers) {
            super(Shop.class.getClassLoader());
            this.transformers = transformers;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            String path = name.replace('.', '/');
            if (!name.startsWith(SHOP) || findLoadedClass(name) != null || getResource(path + ".class") == null) {
                return super.loadClass(name, resolve);
            }
            try (InputStream file = getResourceAsStream(path + ".class")) {
                byte[] bytes = file.readAllBytes();
                for (ClassTransformer transformer : transformers) {
                    byte[] woven = transformer.transform(this, path, null, null, bytes);
                    bytes = woven == null ? bytes : woven;
                }
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException | TransformerException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
