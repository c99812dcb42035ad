package dev.counterfoil.internal.json;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A strict parser for reading records back. Bodies never come here: masking has scanners that forgive. */
final class JsonParser {
    private static final int MAX_DEPTH = 256;
    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?+(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?+(?:[eE][+-]?+[0-9]++)?+");

    private final String text;
    private int at;

    private JsonParser(String text) {
        this.text = text;
    }

    static JsonValue parse(String text) {
        JsonParser parser = new JsonParser(text);
        JsonValue value = parser.value(0);
        parser.skipSpace();
        if (parser.at < text.length()) {
            throw parser.expected("the end");
        }
        return value;
    }

    private JsonValue value(int depth) {
        if (depth > MAX_DEPTH) {
            throw expected("at most " + MAX_DEPTH + " levels of nesting");
        }
        if (take('{')) {
            return members(depth);
        }
        if (take('[')) {
            return items(depth);
        }
        if (take('"')) {
            return new JsonValue.Text(string());
        }
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        if (!literal.lookingAt()) {
            throw expected("a value");
        }
        at = literal.end();
        return new JsonValue.Literal(literal.group());
    }

    private JsonValue members(int depth) {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        if (!take('}')) {
            do {
                require('"');
                String name = string();
                require(':');
                members.put(name, value(depth + 1));
            } while (take(','));
            require('}');
        }
        return new JsonValue.Members(members);
    }

    private JsonValue items(int depth) {
        List<JsonValue> items = new ArrayList<>();
        if (!take(']')) {
            do {
                items.add(value(depth + 1));
            } while (take(','));
            require(']');
        }
        return new JsonValue.Items(items);
    }

    private String string() {
        StringBuilder value = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            if (c < 0x20) {
                throw expected("an escape in place of a control character");
            }
            value.append(c == '\\' ? escape() : c);
        }
        return value.toString();
    }

    private char escape() {
        char letter = next();
        if (letter == 'u') {
            return (char) ((hexDigit() << 12) | (hexDigit() << 8) | (hexDigit() << 4) | hexDigit());
        }
        int index = "\"\\/bfnrt".indexOf(letter);
        if (index < 0) {
            throw expected("a known escape");
        }
        return "\"\\/\b\f\n\r\t".charAt(index);
    }

    private int hexDigit() {
        char digit = next();
        if (!HexFormat.isHexDigit(digit)) {
            throw expected("a hexadecimal digit");
        }
        return HexFormat.fromHexDigit(digit);
    }

    private char next() {
        if (at == text.length()) {
            throw expected("the rest of a string");
        }
        return text.charAt(at++);
    }

    private boolean take(char wanted) {
        skipSpace();
        boolean found = at < text.length() && text.charAt(at) == wanted;
        if (found) {
            at++;
        }
        return found;
    }

    private void require(char wanted) {
        if (!take(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    private void skipSpace() {
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("Not valid JSON: expected " + what + " at offset " + at);
    }
}
