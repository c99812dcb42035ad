package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.text.Visible;
import dev.counterfoil.internal.capture.http.HttpKeys;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.MaskKeys;
import dev.counterfoil.internal.mask.bytes.Reason;
import java.util.ArrayList;
import java.util.List;

/** Says, for each hidden value of a body, which rule hid it and which setting would change that. */
final class MaskExplanation {
    private static final int LONGEST_NAME = 100;

    /** A reason, and the offset of its replacement in the masked body. */
    private record Finding(Reason reason, int offset) {}

    private final List<String> listedNames;
    private final List<Finding> findings = new ArrayList<>();

    /** Takes the names that the settings list. */
    MaskExplanation(List<String> listedNames) {
        this.listedNames = listedNames;
    }

    /** Notes a hidden value. They must come in order. */
    void add(Reason reason, int offset) {
        findings.add(new Finding(reason, offset));
    }

    /** Returns a line for each hidden value, which begins with its line and column in the masked body. */
    List<String> lines(Bytes masked) {
        if (findings.isEmpty()) {
            return List.of("Nothing was hidden. To hide more, add to " + MaskKeys.KEYS.name() + ", "
                    + MaskKeys.PATHS.name() + " or " + MaskKeys.PATTERNS.name() + ".");
        }
        List<String> lines = new ArrayList<>();
        int line = 1;
        int column = 1;
        int at = 0;
        for (Finding finding : findings) {
            for (; at < finding.offset; at++) {
                byte b = masked.array()[at];
                line += b == '\n' ? 1 : 0;
                column = b == '\n' ? 1 : (b & 0xC0) == 0x80 ? column : column + 1;
            }
            lines.add(line + ":" + column + " " + describe(finding.reason));
        }
        return lines;
    }

    /** A name that counts as listed although no setting lists it is a GraphQL variable's. */
    private String describe(Reason reason) {
        return reason.rule() == Reason.Rule.LISTED_NAME && !listedNames.contains(reason.detail())
                ? "The query passes the variable " + quoted(reason.detail())
                        + " as a secret. To show it, add the argument's name to " + MaskKeys.EXEMPT_KEYS.name() + "."
                : rule(reason) + " " + remedy(reason);
    }

    private static String rule(Reason reason) {
        String name = quoted(reason.name());
        String holds = name + " holds " + quoted(reason.detail());
        return switch (reason.rule()) {
            case NAME -> "The name " + holds + ".";
            case NAME_AND_VALUE -> "The name " + holds + ", and the value looks like a secret.";
            case LISTED_NAME -> "The name " + holds + ", which " + MaskKeys.KEYS.name() + " lists.";
            case ENCLOSING_NAME -> "The enclosing name " + holds + ".";
            case SIBLING ->
                reason.name().isEmpty() ? "It stands beside " + reason.detail() + "." : "Its label " + holds + ".";
            case SHAPE -> "It has the shape of " + reason.detail() + ".";
            case PERSONAL_DATA ->
                reason.name().isEmpty()
                        ? "It has the shape of " + reason.detail() + "."
                        : "The name " + holds + ", which is personal data.";
            case PATH -> "It lies on a hidden path.";
            case PATTERN -> "It matches a pattern.";
            case STRICT_MODE -> "Strict mode does not allow it.";
            case ECHO -> "It repeats a value that is hidden elsewhere in the body.";
            case UNREADABLE -> "The body is cut, malformed or too deeply nested here, so it may be part of a secret.";
        };
    }

    private static String remedy(Reason reason) {
        return switch (reason.rule()) {
            case NAME, NAME_AND_VALUE, ENCLOSING_NAME, SIBLING, LISTED_NAME, SHAPE ->
                reason.name().isEmpty()
                        ? "No setting shows it."
                        : "To show it, add " + quoted(reason.name()) + " to " + MaskKeys.EXEMPT_KEYS.name() + ".";
            case PERSONAL_DATA -> "To show it, take its kind out of " + MaskKeys.PERSONAL_DATA.name() + ".";
            case PATH -> "To show it, change " + MaskKeys.PATHS.name() + ".";
            case PATTERN -> "To show it, change " + MaskKeys.PATTERNS.name() + ".";
            case STRICT_MODE -> "To show it, add its name or path to " + MaskKeys.ALLOWED_FIELDS.name() + ".";
            case ECHO -> "It shows once that value does.";
            case UNREADABLE -> "If the body is cut, raise " + HttpKeys.BODY_BYTES.name() + ".";
        };
    }

    private static String quoted(String text) {
        return '"' + Visible.cut(text, LONGEST_NAME) + '"';
    }
}
