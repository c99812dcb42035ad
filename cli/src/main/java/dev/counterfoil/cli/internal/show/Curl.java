package dev.counterfoil.cli.internal.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.cli.internal.record.Captions;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.show.RecordedHeaders.Header;
import dev.counterfoil.internal.record.Kind;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A command that repeats an exchange. A stranger chose its parts, so none may mean anything to the shell, or to curl,
 * which reads a file for a value that begins with {@code @} and expands brackets in a URL.
 */
public final class Curl {
    /** These describe the old connection or encoding, or would make the repeat pass for the original. */
    private static final Set<String> NOT_REPEATED = Set.of(
            "accept-encoding",
            "connection",
            "content-encoding",
            "content-length",
            "expect",
            "host",
            "http2-settings",
            "keep-alive",
            "te",
            "traceparent",
            "tracestate",
            "transfer-encoding",
            "upgrade",
            "x-request-id");

    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]++");
    private static final Pattern ORIGIN = Pattern.compile("https?://(?:[\\w.-]++|\\[[0-9A-Fa-f:.]++])(?::[0-9]++)?");
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*+charset=\"?+([a-z0-9][\\w-]*+)");
    /** Three stars, and a hash or the last four characters if the masking style leaves them. */
    private static final Pattern MASKED = Pattern.compile("\\*{3}(?:[0-9a-f]{16}|[\\p{L}\\p{N}_.~!$@=*-]{4})?");

    private static final int NAME_REACH = 64;
    private static final Pattern NAME_BEFORE = Pattern.compile("([A-Za-z][\\w.-]*+)\"? ?[:=>] ?\"?\\z");

    private final Entry exchange;
    private final RecordedHeaders headers;
    private final List<String> lines = new ArrayList<>();
    private final List<String> caveats = new ArrayList<>();
    private final Set<String> placeholders = new LinkedHashSet<>();
    private String feed = "";

    /** Builds the command, for the recorded host unless there is a base URL. */
    public Curl(Entry exchange, @Nullable String baseUrl) {
        this.exchange = exchange;
        headers = RecordedHeaders.of(exchange, Field.REQUEST_HEADERS);
        String url = (baseUrl == null ? recordedOrigin() : baseUrl.replaceFirst("/$", "")) + target();
        String literally = url.matches(".*[\\[{].*") ? " --globoff" : "";
        String dots = url.contains("/.") ? " --path-as-is" : "";
        lines.add("curl" + method() + literally + dots + " --url " + Quoting.word(url));
        headers.all().forEach(this::addHeader);
        addBody();
        if (!placeholders.isEmpty()) {
            caveats.add("Fill in before running: " + String.join(", ", placeholders));
        }
    }

    public String text() {
        return feed + String.join(" \\\n  ", lines);
    }

    /** Returns sentences on how the command differs from the original. */
    public List<String> caveats() {
        return List.copyOf(caveats);
    }

    private String method() {
        String method = exchange.text(Field.METHOD);
        if (!TOKEN.matcher(method).matches()) {
            return " --request " + Quoting.word(placeholder("method"));
        }
        return method.equals("HEAD")
                ? " --head"
                : " --request " + (method.matches("[A-Z]+") ? method : Quoting.word(method));
    }

    private String recordedOrigin() {
        String scheme =
                headers.first("x-forwarded-proto").filter("https"::equals).orElse("http");
        String origin = exchange.is(Kind.CLIENT)
                ? Captions.origin(exchange)
                : scheme + "://" + headers.first("host").orElse("");
        if (!ORIGIN.matcher(origin).matches()) {
            return scheme + "://" + placeholder("host");
        }
        if (exchange.is(Kind.HTTP)) {
            caveats.add("The host is the one that the client named. Check it, or give --base-url.");
        }
        return origin;
    }

    private String target() {
        String recorded = unmasked(Captions.pathAndQuery(exchange), "masked");
        // Without the slash, a path could go on with the host's name, or turn it into a user's.
        StringBuilder target = new StringBuilder(recorded.startsWith("/") ? "" : "/");
        for (byte b : recorded.getBytes(UTF_8)) {
            if (b > ' ' && b <= '~' && b != '#') {
                target.append((char) b);
            } else {
                target.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return target.toString();
    }

    private void addHeader(Header header) {
        if (NOT_REPEATED.contains(header.name())) {
            return;
        }
        if (!TOKEN.matcher(header.name()).matches() || !Quoting.isPrintable(header.value())) {
            caveats.add("The header " + header.name() + " is left out: it has characters that are not safe to repeat.");
            return;
        }
        String value = header.value().isBlank() ? ";" : ": " + unmasked(header.value(), header.name());
        lines.add("--header " + Quoting.word(header.name() + value));
    }

    private void addBody() {
        String state = exchange.text(Field.REQUEST_BODY_STATE);
        if (!state.isEmpty() && !state.equals("complete")) {
            caveats.add("The body was not recorded whole: " + state + ".");
        } else if (headers.first("content-type").orElse("").startsWith("multipart/")) {
            caveats.add("The content of uploaded files is not recorded.");
        }
        if (exchange.text(Field.METHOD).equals("HEAD") || (state.isEmpty() && !exchange.has(Field.REQUEST_BODY))) {
            return;
        }
        String body = exchange.has(Field.REQUEST_BODY)
                ? unmasked(exchange.text(Field.REQUEST_BODY), "masked")
                : placeholder("body");
        // Linux takes no more than 128 KiB in one argument.
        if (Quoting.isPrintable(body) && charset().equals(UTF_8) && body.length() < 32_768) {
            lines.add("--data-raw " + Quoting.word(body));
        } else {
            feed = Quoting.printf(body.getBytes(charset())) + " |\n";
            lines.add("--data-binary @-");
        }
    }

    private Charset charset() {
        Matcher named = CHARSET.matcher(headers.first("content-type").orElse(""));
        Charset charset = named.find() && Charset.isSupported(named.group(1)) ? Charset.forName(named.group(1)) : UTF_8;
        return charset.canEncode() ? charset : UTF_8;
    }

    /** Placeholders are plain text. As shell variables, they would let a stranger choose which ones get sent. */
    private String unmasked(String text, String otherwise) {
        return MASKED.matcher(text).replaceAll(masked -> {
            Matcher name = NAME_BEFORE.matcher(text).region(Math.max(0, masked.start() - NAME_REACH), masked.start());
            return Matcher.quoteReplacement(placeholder(name.find() ? name.group(1) : otherwise));
        });
    }

    private String placeholder(String name) {
        String placeholder = "{{" + name + "}}";
        placeholders.add(placeholder);
        return placeholder;
    }
}
