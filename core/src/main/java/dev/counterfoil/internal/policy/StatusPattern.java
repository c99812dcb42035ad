package dev.counterfoil.internal.policy;

/** A status such as {@code 404}, or a class of them such as {@code 5xx}. */
public record StatusPattern(int lowest, int highest) {

    /**
     * Reads a pattern.
     *
     * @throws IllegalArgumentException if it is neither a status nor a class
     */
    public static StatusPattern of(String text) {
        if (!text.matches("[1-5]([0-9]{2}|[xX]{2})")) {
            throw new IllegalArgumentException("Not a status such as 404 or 5xx: " + text);
        }
        return new StatusPattern(
                Integer.parseInt(text.replaceAll("[xX]", "0")), Integer.parseInt(text.replaceAll("[xX]", "9")));
    }

    public boolean matches(int status) {
        return status >= lowest && status <= highest;
    }
}
