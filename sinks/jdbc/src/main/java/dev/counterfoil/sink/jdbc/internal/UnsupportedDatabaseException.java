package dev.counterfoil.sink.jdbc.internal;

import dev.counterfoil.internal.delivery.sink.UnsupportedDestination;
import java.sql.SQLException;

/** Says that the database is of a kind that the sink cannot write to. */
final class UnsupportedDatabaseException extends SQLException implements UnsupportedDestination {
    private static final long serialVersionUID = 1L;

    private final String database;

    UnsupportedDatabaseException(String database, String reason) {
        super("The database is unsupported. " + reason);
        this.database = database;
    }

    @Override
    public String destination() {
        return database;
    }
}
