package dev.counterfoil.internal.capture.http;

import java.util.Iterator;

/**
 * Reads the hops of a {@code Forwarded} header (RFC 7239) from the right. Read from the left, a quote that a client left
 * open would swallow what the proxies have added.
 */
final class ForwardedHeader implements Iterator<String> {
    private final String text;

    /** Where the part that is still unread ends. */
    private int end;

    ForwardedHeader(String text) {
        this.text = text;
        this.end = text.length();
    }

    @Override
    public boolean hasNext() {
        while (end > 0 && " \t,".indexOf(text.charAt(end - 1)) >= 0) { // A list may have empty items: "a,,b"
            end--;
        }
        return end > 0;
    }

    /** Returns the {@code for} of the next hop, or "" if it has none, or two. */
    @Override
    public String next() {
        String address = "";
        int found = 0;
        while (end > 0 && text.charAt(end - 1) != ',') {
            int start = startOfPair();
            String pair = text.substring(start, end).strip();
            if (pair.regionMatches(true, 0, "for=", 0, 4)) {
                address = unquote(pair.substring(4));
                found++;
            }
            end = start > 0 && text.charAt(start - 1) == ';' ? start - 1 : start;
        }
        return found == 1 ? address : "";
    }

    private int startOfPair() {
        boolean quoted = false;
        for (int i = end - 1; i >= 0; i--) {
            char c = text.charAt(i);
            if (c == '"' && !isEscaped(i)) { // host="a;for=198.51.100.7"
                quoted = !quoted;
            } else if (!quoted && (c == ';' || c == ',')) {
                return i + 1;
            }
        }
        return 0;
    }

    private boolean isEscaped(int index) {
        int start = index;
        while (start > 0 && text.charAt(start - 1) == '\\') {
            start--;
        }
        return (index - start) % 2 == 1;
    }

    private static String unquote(String value) {
        boolean quoted = value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, value.length() - 1).replaceAll("\\\\(.)", "$1") : value;
    }
}
