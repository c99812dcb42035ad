package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.formats.ValueSpan.Setting;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Masks {@code name=value} and {@code name: value} in free text: YAML, GraphQL, URLs, {@code toString()} and JSON too
 * broken to parse. It reads outwards from each separator, so a stray quote elsewhere cannot mislead it.
 */
final class AssignmentScanner {
    /** How the standard messages of Bean Validation begin. */
    private static final List<String> VIOLATIONS =
            List.of(": must be ", ": must not be ", ": must match ", ": size must be ", ": length must be ");

    private static final int LONGEST_VARIABLE = 64;
    private static final Pattern VARIABLE = Pattern.compile("_*+[A-Za-z]\\w*+");

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;
    private final NameReader names;
    private @Nullable TextSiblings siblings;
    private @Nullable Boolean oauth;

    /** The GraphQL variables that the text has declared so far, each with its dollar sign. */
    private @Nullable Set<String> variables;

    /** Where the current name begins, with its quote. */
    private int nameStart;

    AssignmentScanner(Scan scan, int from, int to) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
        this.names = new NameReader(scan, from, to);
    }

    /** Looks at the separator that ends at an index, and returns the end of what needs no further look. */
    int follow(int separator) {
        if (separator + 1 == to && siblings == null) {
            return separator; // No value follows, as after Base64's padding.
        }
        FieldRule rule = names.beforeSeparator(separator);
        nameStart = names.nameStart();
        int operator = afterVariableType(separator);
        if (rule.is(Meaning.PAYLOAD) || rule.is(Meaning.VALUE)) {
            rule = names.enclosing(nameStart).member(rule);
        }
        if (rule.isInert() || operator < 0 || isViolation(separator)) {
            return separator;
        }
        Setting setting = setting();
        if (rule.is(Meaning.CODE) && setting == Setting.URL && isOneTimeCode(separator)) {
            rule = rule.and(ParameterScanner.ONE_TIME_CODE);
        }
        boolean whole = rule.hidesAny() || Siblings.canHide(rule);
        int limit = whole ? to : Math.min(to, separator + SiblingGroups.LONGEST_LABEL);
        ValueSpan value = value(afterEmphasis(operator), limit, setting, rule);
        if (value.to() == value.from() || bindsVariable(rule, separator, value)) {
            note(rule, separator, new ValueSpan(value.from(), value.from(), SourceSyntax.PLAIN));
            return separator;
        }
        boolean hidden = hide(rule, value);
        if (whole && !scan.affords(value.to() - separator)) {
            scan.leaveOut(separator + 1, to);
            return to;
        }
        note(rule, separator, value);
        // Its end is a guess, so a secret that begins inside it may reach further, as in "pin: 4111 1111 1111 1111".
        return hidden && value.to() == to ? to : separator;
    }

    void finish() {
        if (siblings != null) {
            siblings.finish(to);
        }
    }

    /** A name that is no sure secret's is also judged by the first word of its value, as in "key: 8Nc4…, expires soon". */
    private boolean hide(FieldRule rule, ValueSpan value) {
        if (!rule.hidesAny()) {
            return false;
        }
        int word =
                value.syntax() == SourceSyntax.PLAIN ? Ascii.wordEnd(in, value.from(), value.to(), ",;") : value.to();
        return scan.judge(rule, value.from(), value.to(), value.syntax())
                || (word > value.from()
                        && word < value.to()
                        && scan.judge(rule.unlessPlain(), value.from(), word, value.syntax()));
    }

    private void note(FieldRule rule, int separator, ValueSpan value) {
        if (Siblings.concern(rule)) {
            if (siblings == null) {
                siblings = new TextSiblings(scan, separator);
            }
            siblings.note(rule, separator, value);
        }
    }

    private boolean isViolation(int separator) {
        return Ascii.startsWith(in, separator, to, ": ")
                && VIOLATIONS.stream().anyMatch(start -> Ascii.startsWith(in, separator, to, start));
    }

    private boolean isOneTimeCode(int separator) {
        if (oauth == null) {
            oauth = ParameterScanner.speakOauth(scan, from, to);
        }
        return ParameterScanner.isOneTimeCode(
                scan, separator + 1, ValueSpan.parameterEnd(in, separator + 1, to), oauth);
    }

    private ValueSpan value(int separator, int limit, Setting setting, FieldRule rule) {
        int column = 0;
        while (setting == Setting.LINE
                && nameStart - column > from
                && Ascii.isOneOf(in[nameStart - column - 1], " -")) {
            column++;
        }
        return ValueSpan.after(in, separator, limit, rule.is(Meaning.HEADER) ? setting.forHeader() : setting, column);
    }

    /** Skips the end of Markdown's emphasis in {@code **Password:** x}, and returns the byte before the value. */
    private int afterEmphasis(int separator) {
        int end = separator;
        while (end + 1 < to && end - separator < 3 && Ascii.isOneOf(in[end + 1], "*_")) {
            end++;
        }
        boolean closes = end > separator
                && (end + 1 == to || Ascii.isSpace(in[end + 1]))
                && Ascii.indexOf(in, Math.max(from, nameStart - LONGEST_VARIABLE), separator, in[end]) < separator;
        return closes ? end : separator;
    }

    /** Skips the type in GraphQL's {@code ($pin: Int = 1234)}. Returns the separator to go on from, or -1 for none. */
    private int afterVariableType(int separator) {
        if (in[nameStart] != '$' || in[separator] != ':') {
            return separator;
        }
        int type = Ascii.skipBlanks(in, separator + 1, to);
        int end = type;
        while (end < to && (Ascii.isLetterOrDigit(in[end]) || Ascii.isOneOf(in[end], "[]!_"))) {
            end++;
        }
        int next = Ascii.skipSpace(in, end, to);
        if (end == type || next == to || !Ascii.isOneOf(in[next], "=,)$@")) {
            return separator;
        }
        if (variables == null) {
            variables = new HashSet<>();
        }
        variables.add(Ascii.string(in, nameStart, Ascii.trimEnd(in, nameStart, separator)));
        // Only a type begins with a capital and has no digit; PHP's "$pin: 7331," does not.
        boolean named = in[type] < 'a' && IntStream.range(type, end).noneMatch(i -> Ascii.isDigit(in[i]));
        return !named ? separator : in[next] == '=' ? next : -1;
    }

    /**
     * Knows GraphQL's {@code password: $p}, where the secret is the value of the variable. Returns whether the text
     * has declared that variable; otherwise {@code $p} may as well be the password.
     */
    private boolean bindsVariable(FieldRule rule, int separator, ValueSpan value) {
        int start = value.from();
        if (!rule.namesASecret() || in[start] != '$' || in[separator] != ':' || value.syntax() != SourceSyntax.PLAIN) {
            return false;
        }
        int end = Ascii.wordEnd(in, start, Math.min(to, start + LONGEST_VARIABLE), ",)}]");
        String name = Ascii.string(in, start + 1, end);
        if (VARIABLE.matcher(name).matches() && !scan.rules.names().rule(name).hides(ValueKind.WORDS)) {
            scan.addSecretVariable(name);
        }
        return variables != null && variables.contains("$" + name);
    }

    private Setting setting() {
        if ((nameStart > from && Ascii.isOneOf(in[nameStart - 1], "?&#"))
                || Ascii.endsWith(in, from, nameStart, "&amp;")) {
            return Setting.URL;
        }
        int i = nameStart;
        while (i > from && (Ascii.isBlank(in[i - 1]) || in[i - 1] == '-')) {
            i--;
        }
        if (i == from || Ascii.isOneOf(in[i - 1], "\r\n>")) {
            return in[nameStart] == '-' && nameStart + 1 < to && in[nameStart + 1] == '-'
                    ? Setting.PROSE
                    : Setting.LINE;
        }
        return Ascii.isOneOf(in[i - 1], "{[(,;") ? Setting.LIST : Setting.PROSE;
    }
}
