package dev.counterfoil.internal.mask.decoding;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A declared content type, or another header with parameters. Nothing in it is trusted to be well formed. */
public record ContentType(String header) {
    private static final List<String> TEXT_MARKS =
            List.of("text/", "json", "xml", "x-www-form-urlencoded", "yaml", "graphql", "javascript", "csv", "sql");

    public static ContentType of(@Nullable String header) {
        return new ContentType(header == null ? "" : header);
    }

    /** Returns the type without its parameters, in lower case. */
    public String essence() {
        int end = header.indexOf(';');
        return (end < 0 ? header : header.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    }

    public boolean isText() {
        String essence = essence();
        for (String mark : TEXT_MARKS) {
            if (essence.contains(mark)) {
                return !essence.contains("openxmlformats");
            }
        }
        return isTable();
    }

    /** Returns whether the type is that of CSV. Browsers on Windows send it as Excel's. */
    public boolean isTable() {
        String essence = essence();
        return essence.endsWith("csv") || essence.endsWith("-separated-values") || essence.endsWith("excel");
    }

    /** Returns whether the type says nothing about its content. */
    boolean isVague() {
        String essence = essence();
        return essence.indexOf('/') < 0
                || essence.endsWith("/octet-stream")
                || essence.contains("*")
                || essence.endsWith("download");
    }

    /** Returns the first parameter of that name, without its quotes. */
    @Nullable
    public String parameter(String name) {
        int end;
        for (int start = header.indexOf(';') + 1; start > 0 && start < header.length(); start = end + 1) {
            int equals = start;
            while (equals < header.length() && header.charAt(equals) != '=' && header.charAt(equals) != ';') {
                equals++;
            }
            end = parameterEnd(equals);
            if (equals < end && header.substring(start, equals).strip().equalsIgnoreCase(name)) {
                String value = header.substring(equals + 1, end).strip();
                boolean quoted = value.length() > 1
                        && Ascii.isQuote(value.charAt(0))
                        && value.charAt(value.length() - 1) == value.charAt(0);
                return quoted ? value.substring(1, value.length() - 1) : value;
            }
        }
        return null;
    }

    private int parameterEnd(int from) {
        boolean quoted = false;
        int i = from;
        while (i < header.length() && (quoted || header.charAt(i) != ';')) {
            quoted ^= header.charAt(i) == '"';
            i += header.charAt(i) == '\\' ? 2 : 1;
        }
        return Math.min(i, header.length());
    }
}
