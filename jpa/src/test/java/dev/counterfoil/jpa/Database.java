package dev.counterfoil.jpa;

import jakarta.persistence.Converter;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.ValidationMode;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceProvider;
import jakarta.persistence.spi.PersistenceUnitInfo;
import jakarta.persistence.spi.PersistenceUnitTransactionType;
import jakarta.persistence.spi.TransformerException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.persistence.jpa.JpaCache;
import org.h2.jdbcx.JdbcDataSource;

/** Entities on a database, deployed as a server would. It notes each statement that the provider runs. */
final class Database implements AutoCloseable {

    private static final String WOVEN_PACKAGE = "dev.counterfoil.jpa.shop.";

    final List<String> statements = new ArrayList<>();
    final ClassLoader loader;
    final EntityManagerFactory factory;

    private final List<ClassTransformer> transformers = new ArrayList<>();
    private final String name = UUID.randomUUID().toString();
    private final DataSource source;
    private final Connection own;

    /** Deploys the entities that are nested in a class. */
    Database(PersistenceProvider provider, boolean woven, DataSource source, Class<?> model) throws SQLException {
        this.source = source;
        this.own = source.getConnection();
        this.loader = woven ? new WeavingLoader(transformers) : Database.class.getClassLoader();
        Map<String, Object> properties = new HashMap<>(Map.of(
                "jakarta.persistence.schema-generation.database.action",
                "create",
                "eclipselink.weaving",
                String.valueOf(woven),
                "eclipselink.logging.level",
                "OFF",
                "eclipselink.session-name",
                name,
                "hibernate.enhancer.enableDirtyTracking",
                String.valueOf(woven),
                "hibernate.enhancer.enableLazyInitialization",
                String.valueOf(woven)));
        this.factory = provider.createContainerEntityManagerFactory(unit(model, woven), properties);
        factory.createEntityManager().close();
    }

    /** The legacy mode has the {@code IDENTITY} syntax that EclipseLink writes. */
    static DataSource h2() {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";MODE=LEGACY");
        return source;
    }

    void commit(Consumer<EntityManager> work) {
        try (EntityManager em = factory.createEntityManager()) {
            em.getTransaction().begin();
            work.accept(em);
            em.getTransaction().commit();
        }
    }

    void rollBack(Consumer<EntityManager> work) {
        try (EntityManager em = factory.createEntityManager()) {
            em.getTransaction().begin();
            work.accept(em);
            em.getTransaction().rollback();
        }
    }

    /** Returns the first column of a query, which sees only what is committed. */
    List<String> query(String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = own.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    /** Empties every table, and has generated ids start at 1 again. */
    void empty() throws SQLException {
        boolean h2 = source instanceof JdbcDataSource;
        List<String> tables = query("select table_name from information_schema.tables"
                + " where lower(table_schema) = 'public' and table_type = 'BASE TABLE'");
        try (Statement sql = own.createStatement()) {
            if (h2) {
                sql.execute("set referential_integrity false");
                for (String table : tables) {
                    sql.execute("truncate table " + table + " restart identity");
                }
                sql.execute("set referential_integrity true");
            } else {
                sql.execute("truncate table " + String.join(", ", tables) + " restart identity");
            }
        }
        clearCache();
        statements.clear();
    }

    /** EclipseLink's {@code evictAll} only marks objects as stale, and they would meet later rows with the same ids. */
    void clearCache() {
        if (factory.getCache() instanceof JpaCache shared) {
            shared.clear();
        }
    }

    @Override
    public void close() throws SQLException {
        factory.close();
        own.close();
    }

    private PersistenceUnitInfo unit(Class<?> model, boolean woven) {
        DataSource noting = noting(DataSource.class, source);
        return (PersistenceUnitInfo) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PersistenceUnitInfo.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getPersistenceUnitName", "toString" -> name;
                    case "getTransactionType" -> PersistenceUnitTransactionType.RESOURCE_LOCAL;
                    case "getNonJtaDataSource" -> noting;
                    case "getManagedClassNames" ->
                        Stream.of(model.getDeclaredClasses())
                                .filter(type -> type.isAnnotationPresent(Entity.class)
                                        || type.isAnnotationPresent(MappedSuperclass.class)
                                        || type.isAnnotationPresent(Embeddable.class)
                                        || type.isAnnotationPresent(Converter.class))
                                .map(Class::getName)
                                .toList();
                    case "getMappingFileNames", "getJarFileUrls", "getQualifierAnnotationNames" -> List.of();
                    case "getPersistenceUnitRootUrl" ->
                        model.getProtectionDomain().getCodeSource().getLocation();
                    case "excludeUnlistedClasses" -> true;
                    case "getSharedCacheMode" -> SharedCacheMode.UNSPECIFIED;
                    case "getValidationMode" -> ValidationMode.NONE;
                    case "getProperties" -> new Properties();
                    case "getClassLoader" -> loader;
                    case "getNewTempClassLoader" -> new WeavingLoader(List.of());
                    case "addTransformer" -> woven && transformers.add((ClassTransformer) arguments[0]);
                    default -> null;
                });
    }

    private <T> T noting(Class<T> type, T target) {
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().matches("prepare.*|execute.*") && arguments != null) {
                        // EclipseLink 4.0.9 declares an IDENTITY column in a way that PostgreSQL refuses.
                        arguments[0] = ((String) arguments[0]).replace("BIGINT SERIAL", "BIGSERIAL");
                        statements.add((String) arguments[0]);
                    }
                    try {
                        Object result = method.invoke(target, arguments);
                        if (method.getName().equals("createStatement")) {
                            return noting(Statement.class, (Statement) result);
                        }
                        return result instanceof Connection connection ? noting(Connection.class, connection) : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    private static final class WeavingLoader extends ClassLoader {
        private final List<ClassTransformer> transformers;

        WeavingLoader(List<ClassTransformer> transformers) {
            super(Database.class.getClassLoader());
            this.transformers = transformers;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            String path = name.replace('.', '/');
            if (!name.startsWith(WOVEN_PACKAGE)
                    || findLoadedClass(name) != null
                    || getResource(path + ".class") == null) {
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
