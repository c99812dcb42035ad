package dev.counterfoil.sink.jdbc.internal;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.config.SettingsSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** The sink's settings. They are read on the deploying thread, the only one where {@code java:app} names resolve. */
record JdbcSettings(Connections connections, Optional<String> schema, Duration timeout) {
    private static final String PREFIX = "counterfoil.jdbc.";

    /** The name of a CDI bean, or else a JNDI name. */
    private static final Key<String> DATA_SOURCE = Key.of(PREFIX + "data-source", Format.text());
    /** Where to connect without a data source. */
    private static final Key<String> URL = Key.secret(PREFIX + "url", Format.text());
    /** Goes with the URL. */
    private static final Key<String> USER = Key.of(PREFIX + "user", Format.text());
    /** Goes with the URL. */
    private static final Key<String> PASSWORD = Key.secret(PREFIX + "password", Format.text());
    /** The SQL schema that holds the tables, if not the connection's own. */
    private static final Key<String> SCHEMA = Key.of(PREFIX + "schema", Format.text());
    /** The longest that one batch may take, connecting included. */
    private static final Key<Duration> TIMEOUT = Key.of(PREFIX + "timeout", "30s", Format.duration());

    static JdbcSettings read(AuditSink.Context context) {
        Settings settings =
                new Settings(SettingsSource.of(name -> context.setting(name.substring(PREFIX.length())), List.of()));
        Optional<String> schema = settings.find(SCHEMA);
        if (schema.isPresent() && !schema.get().matches("[A-Za-z_][A-Za-z0-9_]{0,62}")) {
            throw SCHEMA.invalid(schema.get(), "an unquoted SQL name of up to 63 letters, digits and underscores");
        }
        Duration timeout = settings.get(TIMEOUT);
        if (timeout.toSeconds() < 1 || timeout.compareTo(Duration.ofHours(1)) > 0) {
            throw TIMEOUT.invalid(settings.text(TIMEOUT.name()).orElse(""), "a duration from 1s to 1h");
        }
        return new JdbcSettings(connections(context, settings, timeout), schema, timeout);
    }

    private static Connections connections(AuditSink.Context context, Settings settings, Duration timeout) {
        Optional<String> name = settings.find(DATA_SOURCE);
        Optional<String> url = settings.find(URL);
        if (url.isEmpty()) {
            return new Connections.Pooled(name.isPresent() ? named(context, name.get()) : byDefault(context));
        }
        if (name.isPresent()) {
            throw new IllegalArgumentException(
                    DATA_SOURCE.name() + " and " + URL.name() + " are both set; allowed: one of them");
        }
        try {
            return DriverConnections.to(url.get(), settings.find(USER), settings.find(PASSWORD), timeout);
        } catch (IllegalArgumentException e) {
            throw URL.invalid(url.get(), DriverConnections.ALLOWED);
        }
    }

    /** Never falls back on {@code java:comp/DefaultDataSource}, which a server may point at a scratch database. */
    private static DataSource byDefault(AuditSink.Context context) {
        return context.bean(DataSource.class)
                .orElseThrow(() -> new IllegalArgumentException("The application has no default DataSource bean. Set "
                        + DATA_SOURCE.name() + " to a bean's name or a JNDI name, or set " + URL.name()));
    }

    @SuppressWarnings("BanJNDI") // The name is the operator's, and cannot be a URL that leads to another host.
    private static DataSource named(AuditSink.Context context, String name) {
        String allowed = "the name of a DataSource in CDI or in the server's JNDI";
        if (name.contains(":") && !name.startsWith("java:")) {
            throw Key.secret(DATA_SOURCE.name(), Format.text())
                    .invalid(name, allowed + "; a URL goes in " + URL.name());
        }
        return context.bean(DataSource.class, name).orElseGet(() -> {
            try {
                if (InitialContext.doLookup(name) instanceof DataSource found) {
                    return found;
                }
                throw DATA_SOURCE.invalid(name, allowed + " (JNDI has something else by that name)");
            } catch (NamingException e) {
                throw DATA_SOURCE.invalid(
                        name, allowed + " (JNDI: " + e.getClass().getSimpleName() + ")");
            }
        });
    }
}
