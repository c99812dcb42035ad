package dev.counterfoil.sink.jdbc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** One connection of the sink's own, made from a URL and kept between batches. */
final class DriverConnections implements Connections {
    static final String ALLOWED = "jdbc:postgresql://host:port/database or a jdbc:h2: URL,"
            + " whose driver is on the class path, with no user:password@ before the host";

    private static final String H2 = "jdbc:h2:";

    private final Driver driver;
    private final String url;
    private final Properties properties;
    private @Nullable Connection idle;

    private DriverConnections(Driver driver, String url, Properties properties) {
        this.driver = driver;
        this.url = url;
        this.properties = properties;
    }

    /**
     * Finds the driver without connecting.
     *
     * @throws IllegalArgumentException if the URL is not {@link #ALLOWED}
     */
    static DriverConnections to(String url, Optional<String> user, Optional<String> password, Duration timeout) {
        Properties properties = new Properties();
        String address = url;
        Driver driver;
        if (url.startsWith("jdbc:postgresql:")) {
            // Without it, a login that gets no answer would wait for ever.
            properties.setProperty("socketTimeout", Long.toString(timeout.toSeconds() + 1));
            properties.setProperty("ApplicationName", "Counterfoil");
            address = moveParameters(url, properties);
            driver = driverFor(address);
        } else if (url.startsWith(H2)) {
            // Every driver is asked in turn, and some log what they are asked.
            driver = driverFor(H2);
        } else {
            throw new IllegalArgumentException();
        }
        user.ifPresent(value -> properties.setProperty("user", value));
        password.ifPresent(value -> properties.setProperty("password", value));
        return new DriverConnections(driver, address, properties);
    }

    /** PostgreSQL's driver logs a URL that it cannot parse, so it is never given one that holds a password. */
    private static String moveParameters(String url, Properties properties) {
        String[] parts = url.split("\\?", 2);
        if (parts[0].matches(".*[@=].*")) {
            throw new IllegalArgumentException();
        }
        if (parts.length == 2) {
            for (String parameter : parts[1].split("&", -1)) {
                String[] pair = parameter.split("=", 2);
                properties.setProperty(pair[0], pair.length == 2 ? URLDecoder.decode(pair[1], UTF_8) : "");
            }
        }
        return parts[0];
    }

    /** Asks the application's class loader, since {@code DriverManager} looks for drivers only once in a server's life. */
    private static Driver driverFor(String url) {
        for (Driver driver : ServiceLoader.load(Driver.class)) {
            try {
                if (driver.acceptsURL(url)) {
                    return driver;
                }
            } catch (SQLException e) {
                throw new IllegalArgumentException(e);
            }
        }
        throw new IllegalArgumentException();
    }

    @Override
    public Connection take() throws SQLException {
        Connection kept = idle;
        idle = null;
        return kept != null ? kept : driver.connect(url, properties);
    }

    @Override
    public void giveBack(Connection connection) {
        idle = connection;
    }

    @Override
    public void close() throws SQLException {
        if (idle != null) {
            take().close();
        }
    }

    @Override
    public String hideCredentials(String message) {
        String password = properties.getProperty("password", "");
        String hidden = message.replace(url, "jdbc:***");
        return password.isEmpty() ? hidden : hidden.replace(password, "***");
    }
}
