package dev.counterfoil.sink.jdbc.internal;

import static java.util.Objects.requireNonNullElse;

import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Classifies the database's errors, and describes them without secrets. */
final class SqlErrors {
    private static final Pattern URL_OR_PASSWORD = Pattern.compile("(?i)(jdbc:|password=)\\S+");

    /**
     * The SQL states that only a row's own values cause. Whole classes would be too wide: 22 includes an exhausted
     * sequence, 23 a column that someone added, and 54 a server that has stopped for want of a vacuum.
     */
    private static final Set<String> BAD_VALUE = Set.of(
            "22001", // too long
            "22003", // number out of range
            "22007", // not a time
            "22008", // time out of range
            "22009", // a year of five digits, taken for a time zone
            "22021", // not a character
            "22P02", // not JSON
            "22P05", // a character that cannot be stored
            "23513", // check constraint, in H2
            "54001"); // nested too deeply

    private static final String CHECK_VIOLATION = "23514";

    private SqlErrors() {}

    /** Returns whether the fault is in a row. In doubt it is not, since trying again loses nothing. */
    static boolean isOfARecord(BatchUpdateException failure) {
        String state = requireNonNullElse(failure.getSQLState(), "");
        // PostgreSQL gives a missing partition the same state, and an operator can mend that.
        return BAD_VALUE.contains(state)
                || (state.equals(CHECK_VIOLATION)
                        && firstLine(inner(failure), text -> text).contains("check constraint"));
    }

    /** Returns what went wrong, with no URL, password or row in it. The exception itself may hold all three. */
    static String describe(Throwable failure, UnaryOperator<String> hideCredentials) {
        Throwable inner = inner(failure);
        String text = firstLine(inner, hideCredentials);
        Throwable cause = inner.getCause();
        if (cause != null && !text.contains(firstLine(cause, hideCredentials))) {
            text += " Cause: " + firstLine(cause, hideCredentials);
        }
        text = URL_OR_PASSWORD.matcher(text).replaceAll("$1***");
        return inner instanceof SQLException sql && sql.getSQLState() != null
                ? text + " (SQL state " + sql.getSQLState() + ")"
                : text;
    }

    /** A batch's own message quotes the statement with its values. */
    private static Throwable inner(Throwable failure) {
        return failure instanceof BatchUpdateException batch && batch.getNextException() != null
                ? batch.getNextException()
                : failure;
    }

    /** Later lines quote the failing row. */
    private static String firstLine(Throwable failure, UnaryOperator<String> hideCredentials) {
        String message =
                requireNonNullElse(failure.getMessage(), failure.getClass().getName());
        return hideCredentials.apply(message).lines().findFirst().orElse("");
    }
}
