package dev.counterfoil.jpa.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An SQL statement in any dialect, read just far enough to name the tables that it changes and to drop its literals. */
final class SqlStatement {

    private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$(?:[A-Za-z_]\\w*)?\\$");
    private static final Set<String> VERBS = Set.of("update", "delete", "insert", "merge", "replace", "truncate");
    private static final Set<String> BEFORE_TABLE =
            Set.of("from", "into", "table", "only", "ignore", "low_priority", "quick", "all");
    private static final Set<String> BEFORE_NAME = Set.of(".", "update", "from", "into", "join", "table");
    private static final String LITERAL = "?";

    private final String sql;
    private final List<String> tokens = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    SqlStatement(String sql) {
        this.sql = sql;
        for (int at = 0; at < sql.length(); ) {
            at = readToken(at);
        }
    }

    /** Returns the statement with {@code ?} for each string and number, and with no comments. */
    String withoutLiterals() {
        return text.toString().strip();
    }

    /** Returns the tables that it writes to, as {@link #tableName} spells them. */
    List<String> changedTables() {
        List<String> tables = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            // Not the function in: set name = replace(name, ...), nor the lock in: select ... for update
            if (VERBS.contains(tokens.get(i))
                    && !token(i + 1).equals("(")
                    && !token(i - 1).equals("for")) {
                addTables(i, tables);
            }
        }
        return tables;
    }

    /** Returns a table's name without schema, quotes or capitals: {@code order} for {@code shop."Order"}. */
    static String tableName(String qualified) {
        return qualified
                .substring(qualified.lastIndexOf('.') + 1)
                .replaceAll("[\"`\\[\\]]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** There can be several: {@code truncate a, shop.b}. */
    private void addTables(int verb, List<String> tables) {
        int at = verb;
        do {
            at++;
            while (BEFORE_TABLE.contains(token(at))) {
                at++;
            }
            while (token(at + 1).equals(".")) {
                at += 2;
            }
            tables.add(tableName(aliased(token(at), at)));
        } while (token(++at).equals(","));
    }

    /** MySQL and SQL Server name an alias first: {@code delete c from Customer c}. */
    private String aliased(String name, int after) {
        for (int i = after + 1; i < tokens.size(); i++) {
            if (tokens.get(i).equals("from")) {
                int table = i + 1;
                while (token(table + 1).equals(".")) {
                    table += 2;
                }
                if (token(token(table + 1).equals("as") ? table + 2 : table + 1).equals(name)) {
                    return token(table);
                }
            }
        }
        return name;
    }

    private String token(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
    }

    /** Reads what begins at an offset, and returns the offset after it. */
    private int readToken(int at) {
        char first = sql.charAt(at);
        if (Character.isWhitespace(first)) {
            return space(at + 1);
        } else if (sql.startsWith("--", at) || sql.startsWith("# ", at)) {
            return space(after("\n", at));
        } else if (sql.startsWith("/*", at)) {
            return space(afterComment(at));
        } else if (first == '\'') {
            return literal(afterQuoted(at));
        } else if (first == '"') { // A name in most dialects, but a string in MySQL's.
            int end = afterQuoted(at);
            return isName(end) ? keep(at, end) : literal(end);
        } else if (first == '`') {
            return keep(at, after("`", at + 1));
        } else if (first == '[' && BEFORE_NAME.contains(token(tokens.size() - 1))) { // update [Order]
            return keep(at, after("]", at + 1));
        } else if (first == '$') {
            Matcher tag = DOLLAR_QUOTE.matcher(sql).region(at, sql.length()); // $tag$text$tag$
            return tag.lookingAt() ? literal(after(tag.group(), tag.end())) : keep(at, at + 1);
        } else if (Character.isDigit(first)) { // 17, 1.5e3, 0xCAFE
            return literal(afterWord(at, "."));
        } else if (Character.isLetter(first) || first == '_') {
            return readWord(at);
        }
        return keep(at, at + 1);
    }

    private int readWord(int at) {
        int end = afterWord(at, "$");
        String word = sql.substring(at, end);
        if (word.matches("(?i)n?q") && sql.startsWith("'", end) && end + 1 < sql.length()) { // Oracle's q'[it's]'
            char open = sql.charAt(end + 1);
            int bracket = "([{<".indexOf(open);
            return literal(after((bracket < 0 ? open : ")]}>".charAt(bracket)) + "'", end + 2));
        }
        return keep(at, end);
    }

    /** Tells whether the text in double quotes that ends here is a name: {@code c."city"}, or {@code "city" = ?}. */
    private boolean isName(int end) {
        String previous = token(tokens.size() - 1);
        int next = end;
        while (next < sql.length() && Character.isWhitespace(sql.charAt(next))) {
            next++;
        }
        return BEFORE_NAME.contains(previous)
                || sql.startsWith(".", next)
                || (sql.startsWith("=", next) && (previous.equals("set") || previous.equals(",")));
    }

    /** After {@code \'}, dialects disagree on whether the string goes on. So all the rest counts as part of it. */
    private int afterQuoted(int start) {
        char quote = sql.charAt(start);
        int at = sql.indexOf(quote, start + 1);
        while (at >= 0 && sql.charAt(at - 1) != '\\') {
            if (at + 1 == sql.length() || sql.charAt(at + 1) != quote) {
                return at + 1;
            }
            at = sql.indexOf(quote, at + 2);
        }
        return sql.length();
    }

    /** Comments nest in PostgreSQL. */
    private int afterComment(int start) {
        int depth = 0;
        int at = start;
        do {
            int step = sql.startsWith("/*", at) ? 1 : sql.startsWith("*/", at) ? -1 : 0;
            depth += step;
            at += step == 0 ? 1 : 2;
        } while (depth > 0 && at < sql.length());
        return at;
    }

    private int afterWord(int start, String alsoAllowed) {
        int at = start;
        while (at < sql.length()
                && (Character.isLetterOrDigit(sql.charAt(at))
                        || sql.charAt(at) == '_'
                        || alsoAllowed.indexOf(sql.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private int after(String closing, int from) {
        int found = sql.indexOf(closing, from);
        return found < 0 ? sql.length() : found + closing.length();
    }

    private int keep(int start, int end) {
        tokens.add(sql.substring(start, end).toLowerCase(Locale.ROOT));
        text.append(sql, start, end);
        return end;
    }

    private int literal(int end) {
        tokens.add(LITERAL);
        text.append(LITERAL);
        return end;
    }

    private int space(int end) {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
            text.append(' ');
        }
        return end;
    }
}
