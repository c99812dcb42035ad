package dev.counterfoil.adapters.internal.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.adapter.BodyTap;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a form again from its fields, since the container parses one without passing it through any wrapper. */
final class ParsedForms {
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\";]+)");

    private ParsedForms() {}

    static boolean isUrlEncoded(HttpServletRequest request) {
        String type = request.getContentType();
        return type != null && type.toLowerCase(Locale.ROOT).startsWith("application/x-www-form-urlencoded");
    }

    /** Copies the parameters that are not the query's, whose own values come first under each name. */
    static void copyFields(HttpServletRequest request, BodyTap body) {
        Map<String, Long> inQuery = Stream.ofNullable(request.getQueryString())
                .flatMap(query -> Stream.of(query.split("&", -1)))
                .collect(Collectors.groupingBy(ParsedForms::nameIn, Collectors.counting()));
        Charset charset = TextCopy.charsetOf(request.getCharacterEncoding());
        int room = body.room();
        StringBuilder form = new StringBuilder();
        boolean whole = true;
        for (Map.Entry<String, String[]> field : request.getParameterMap().entrySet()) {
            String[] values = field.getValue();
            for (int i = inQuery.getOrDefault(field.getKey(), 0L).intValue(); i < values.length && whole; i++) {
                form.append(form.isEmpty() ? "" : "&").append(encode(field.getKey(), room, charset));
                form.append('=').append(encode(values[i], room, charset));
                whole = form.length() <= room;
            }
        }
        if (!form.isEmpty()) {
            body.rebuild(form.toString().getBytes(ISO_8859_1), whole);
        }
    }

    /** Copies the parts for as long as there is room. The container has stored them, so they can be read again. */
    static void copyParts(HttpServletRequest request, BodyTap body) throws IOException, ServletException {
        Matcher boundary = BOUNDARY.matcher(requireNonNullElse(request.getContentType(), ""));
        if (!boundary.find()) {
            return;
        }
        int room = body.room();
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        for (Iterator<Part> parts = request.getParts().iterator(); parts.hasNext() && form.size() <= room; ) {
            Part part = parts.next();
            StringBuilder head = new StringBuilder("--" + boundary.group(1) + "\r\n");
            for (String name : part.getHeaderNames()) {
                head.append(name).append(": ").append(part.getHeader(name)).append("\r\n");
            }
            form.writeBytes((head + "\r\n").getBytes(UTF_8));
            try (InputStream content = part.getInputStream()) {
                form.writeBytes(content.readNBytes(Math.max(0, room + 1 - form.size())));
            }
            form.writeBytes("\r\n".getBytes(UTF_8));
        }
        form.writeBytes(("--" + boundary.group(1) + "--\r\n").getBytes(UTF_8));
        body.rebuild(form.toByteArray(), form.size() <= room);
    }

    private static String nameIn(String pair) {
        String name = pair.split("=", 2)[0];
        try {
            return URLDecoder.decode(name, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return name;
        }
    }

    /** One character more than there is room for is enough to show that the form was cut. */
    private static String encode(String text, int room, Charset charset) {
        return URLEncoder.encode(text.substring(0, Math.min(text.length(), room + 1)), charset);
    }
}
