package dev.counterfoil.internal.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A request's path as patterns see it: decoded and without matrix parameters, so that no other spelling of it escapes a
 * rule.
 *
 * @param ambiguous whether servers differ on where it leads, as with {@code /health/../admin}. Such a request is never
 *     excluded, disabled or sampled away.
 */
public record RequestPath(String text, boolean ambiguous) {

    public static RequestPath of(String raw) {
        if (isPlain(raw)) {
            return new RequestPath(raw, false);
        }
        Deque<String> segments = new ArrayDeque<>();
        boolean ambiguous = false;
        for (String sent : raw.split("/", -1)) {
            int matrix = sent.indexOf(';');
            String segment = decode(matrix < 0 ? sent : sent.substring(0, matrix));
            ambiguous |= segment.contains("/") || segment.contains("\\") || segment.contains("%");
            if (segment.equals("..")) {
                ambiguous = true;
                segments.pollLast();
            } else if (segment.equals(".")) {
                ambiguous = true;
            } else if (!segment.isEmpty()) {
                segments.add(segment);
            }
        }
        return new RequestPath("/" + String.join("/", segments), ambiguous);
    }

    static boolean isPlain(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c == '%' || c == ';' || c == '\\' || (c == '.' && (i == 0 || raw.charAt(i - 1) == '/'))) {
                return false;
            }
        }
        return true;
    }

    private static String decode(String segment) {
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException malformed) {
            return segment;
        }
    }
}
