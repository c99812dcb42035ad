package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The users of a server's own realm, which it has if it is started with {@link Platform#USERS}. */
final class Users {
    static final String PASSWORD = "Xk29plum";
    static final String GROUP = "clerks";

    private static final List<String> NAMES = List.of("clerk", "cashier");

    private Users() {}

    static boolean areWanted(Map<String, String> settings) {
        return Boolean.parseBoolean(settings.get(Platform.USERS));
    }

    /** Returns a line for each user, made from the name. */
    static String lines(UnaryOperator<String> line) {
        return NAMES.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static byte[] digest(String algorithm, String text) {
        try {
            return MessageDigest.getInstance(algorithm).digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
