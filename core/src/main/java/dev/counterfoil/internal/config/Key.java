package dev.counterfoil.internal.config;

/**
 * A configuration key.
 *
 * @param name the full name, with its {@code counterfoil.} prefix
 * @param defaultText the default as a user would write it; empty for none
 * @param format how its text is read
 * @param secret whether its value is kept out of messages
 */
public record Key<T>(String name, String defaultText, Format<T> format, boolean secret) {

    public static <T> Key<T> of(String name, String defaultText, Format<T> format) {
        return new Key<>(name, defaultText, format, false);
    }

    /** Returns a key with no default. */
    public static <T> Key<T> of(String name, Format<T> format) {
        return new Key<>(name, "", format, false);
    }

    /** Returns a key with no default, whose value never appears in a message. */
    public static <T> Key<T> secret(String name, Format<T> format) {
        return new Key<>(name, "", format, true);
    }

    /** Returns the error for a value that this key cannot take. */
    public IllegalArgumentException invalid(String value, String allowed) {
        return new IllegalArgumentException(
                name + " is " + (secret ? "not valid" : "\"" + value + "\"") + "; allowed: " + allowed);
    }
}
