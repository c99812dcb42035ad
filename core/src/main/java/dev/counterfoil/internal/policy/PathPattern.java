package dev.counterfoil.internal.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A pattern for paths: {@code *} within a segment, {@code **} for any number of segments, {@code {id}} for one, and
 * {@code {id:[0-9]+}} for one that a regular expression matches. Repeated and trailing slashes do not count.
 */
public final class PathPattern {
    /** The operator's expression meets a stranger's text, so that text is kept short. */
    private static final int MAX_REGEX_INPUT = 128;

    private static final Segment ANY_DEPTH = (path, from, to) -> true;

    private interface Segment {
        boolean matches(String path, int from, int to);
    }

    private final String text;
    private final Segment[] segments;

    private PathPattern(String text, List<Segment> segments) {
        this.text = text;
        this.segments = segments.toArray(Segment[]::new);
    }

    /**
     * Compiles a pattern.
     *
     * @throws IllegalArgumentException if its braces do not pair up or an expression is not valid
     */
    public static PathPattern of(String pattern) {
        List<Segment> segments = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= pattern.length(); i++) {
            if (i == pattern.length() || pattern.charAt(i) == '/') {
                if (i > start) {
                    segments.add(segment(pattern.substring(start, i)));
                }
                start = i + 1;
            } else if (pattern.charAt(i) == '{') {
                i = closingBrace(pattern, i);
            } else if (pattern.charAt(i) == '}') {
                throw new IllegalArgumentException("A } has no { in the path pattern " + pattern);
            }
        }
        return new PathPattern(pattern, segments);
    }

    public boolean matches(String path) {
        int next = 0;
        int from = skipSlashes(path, 0);
        int anyDepth = -1;
        int resume = 0;
        while (from < path.length()) {
            int to = endOfSegment(path, from);
            if (next < segments.length && segments[next] == ANY_DEPTH) {
                anyDepth = next++;
                resume = from;
            } else if (next < segments.length && segments[next].matches(path, from, to)) {
                next++;
                from = skipSlashes(path, to);
            } else if (anyDepth >= 0) {
                next = anyDepth + 1;
                resume = skipSlashes(path, endOfSegment(path, resume));
                from = resume;
            } else {
                return false;
            }
        }
        while (next < segments.length && segments[next] == ANY_DEPTH) {
            next++;
        }
        return next == segments.length;
    }

    @Override
    public String toString() {
        return text;
    }

    private static Segment segment(String text) {
        if (text.equals("**")) {
            return ANY_DEPTH;
        }
        StringBuilder glob = new StringBuilder();
        StringBuilder regex = new StringBuilder();
        boolean needsRegex = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '{') {
                int close = closingBrace(text, i);
                int colon = text.indexOf(':', i);
                boolean constrained = colon > 0 && colon < close;
                needsRegex |= constrained;
                glob.append('*');
                regex.append(
                        constrained ? "(?:" + text.substring(colon + 1, close).strip() + ")" : ".+");
                i = close;
            } else {
                glob.append(c);
                regex.append(c == '*' ? ".*" : Pattern.quote(String.valueOf(c)));
            }
        }
        if (needsRegex) {
            Pattern compiled = Pattern.compile(regex.toString());
            return (path, from, to) -> to - from <= MAX_REGEX_INPUT
                    && compiled.matcher(path).region(from, to).matches();
        }
        String pattern = glob.toString();
        return (path, from, to) -> Glob.matches(pattern, path, from, to);
    }

    private static int closingBrace(String text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("A { has no } in the path pattern " + text);
    }

    private static int skipSlashes(String path, int from) {
        int at = from;
        while (at < path.length() && path.charAt(at) == '/') {
            at++;
        }
        return at;
    }

    private static int endOfSegment(String path, int from) {
        int slash = path.indexOf('/', from);
        return slash < 0 ? path.length() : slash;
    }
}
