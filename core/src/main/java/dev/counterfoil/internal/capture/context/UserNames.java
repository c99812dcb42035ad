package dev.counterfoil.internal.capture.context;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the name of a failed login from a password or key that was sent in its place. */
final class UserNames {
    /** Letters and digits, and the marks of {@code ada.l@example.org}, {@code CORP\ada} and {@code Ada O'Neil}. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}._@+\\\\' -]{1,254}");

    private static final Pattern MAIL_ADDRESS = Pattern.compile("[^@]++@[^@]+\\.\\p{L}{2,}");

    /** As in a key: no name has a word this long. */
    private static final Pattern LONG_WORD = Pattern.compile("[A-Za-z0-9]{32}");

    /** What clients send as the password when the name is an API key. */
    private static final Set<String> PLACEHOLDERS = Set.of("", "X", "x-oauth-basic", "api_token");

    private UserNames() {}

    /** Tells whether a name may be a secret, given the password that came with it, if that is known. */
    static boolean mayBeSecret(String name, @Nullable String password) {
        // An empty password is also what a missed Tab key gives, with the password at the end of the name.
        if (password != null && (PLACEHOLDERS.contains(password) || password.equals(name))) {
            return true;
        }
        return !NAME.matcher(name).matches()
                || LONG_WORD.matcher(name).find()
                || (mixesCasesAndDigits(name) && !MAIL_ADDRESS.matcher(name).matches());
    }

    /** As most rules for passwords demand: {@code Summer2026}. */
    private static boolean mixesCasesAndDigits(String name) {
        return name.chars().anyMatch(Character::isLowerCase)
                && name.chars().anyMatch(Character::isUpperCase)
                && name.chars().anyMatch(Character::isDigit);
    }
}
