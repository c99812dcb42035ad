package dev.counterfoil.sink.otel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.config.SettingsSource;
import java.net.InetAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.net.http.HttpRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An OTLP/HTTP receiver. */
record OtlpEndpoint(URI url, Map<String, String> headers) {
    private static final String PREFIX = "counterfoil.otel.";
    static final String KEY = PREFIX + "endpoint";
    private static final int MAX_QUOTE = 300;

    private static final Format<URI> URL = new Format<>(
            "an http or https URL such as http://localhost:4318, without credentials or a query",
            OtlpEndpoint::parseUrl);
    private static final Key<Map<String, String>> HEADERS = Key.secret(
            PREFIX + "headers",
            new Format<>(
                    "name=value pairs in ASCII, with commas between them, other than Host, Connection or Content-Length",
                    OtlpEndpoint::parseHeaders));

    static Optional<OtlpEndpoint> read(AuditSink.Context context) {
        Settings settings =
                new Settings(SettingsSource.of(name -> context.setting(name.substring(PREFIX.length())), List.of()));
        boolean mayHoldCredentials = settings.text(KEY).orElse("").matches("(?s).*[@?].*");
        Optional<URI> url = settings.find(new Key<>(KEY, "", URL, mayHoldCredentials));
        Optional<Map<String, String>> headers = settings.find(HEADERS);
        if (url.isEmpty() && headers.isPresent()) {
            throw new IllegalArgumentException(HEADERS.name() + " is set; allowed: only together with " + KEY);
        }
        return url.map(found -> new OtlpEndpoint(found, headers.orElse(Map.of())));
    }

    /** Returns what a message may say of it. Some vendors put a token in the path. */
    @Override
    public String toString() {
        return url.getScheme() + "://" + url.getRawAuthority();
    }

    /** Returns where to send. Java's client refuses a name such as {@code otel_collector}, so that is looked up here. */
    URI target() throws UnknownHostException {
        if (url.getHost() != null) {
            return url;
        }
        String name = url.getRawAuthority().replaceFirst(":.*", "");
        String address = InetAddress.getAllByName(name)[0].getHostAddress();
        String host = address.contains(":") ? "[" + address + "]" : address;
        return URI.create("http://" + host + url.getRawAuthority().substring(name.length()) + url.getRawPath());
    }

    /** Begins a request with the configured headers. */
    HttpRequest.Builder request(URI target) {
        HttpRequest.Builder request = HttpRequest.newBuilder(target).setHeader("User-Agent", "Counterfoil");
        headers.forEach(request::setHeader);
        return request;
    }

    /** Returns the receiver's words as the end of a message: one short line, without the path or a header's value. */
    String quote(String remark) {
        String text = remark.replace(url.getRawPath(), "/***");
        for (String value : headers.values()) {
            text = text.replace(value.substring(value.stripTrailing().lastIndexOf(' ') + 1), "***"); // Bearer TOKEN
        }
        text = text.substring(0, Math.min(text.length(), MAX_QUOTE))
                .replaceAll("[^!-~]+", " ")
                .strip();
        return text.isEmpty() ? "" : ": " + text;
    }

    private static URI parseUrl(String text) {
        if (!text.matches("https?://[^/@?#]+(/[^?#]*)?")) {
            throw new IllegalArgumentException();
        }
        URI url = URI.create(text);
        if (url.getHost() == null && !text.matches("http://[\\w.-]+(:[0-9]{1,5})?(/.*)?")) {
            throw new IllegalArgumentException();
        }
        return url.getRawPath().length() > 1 ? url : url.resolve("/v1/logs");
    }

    /** Reads the format of {@code OTEL_EXPORTER_OTLP_HEADERS}. An HTTP client would quote a bad value in its error. */
    private static Map<String, String> parseHeaders(String text) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (String header : text.split(",", -1)) {
            String[] pair = header.split("=", 2);
            String name = pair[0].strip();
            String value = URLDecoder.decode(pair[1].strip().replace("+", "%2B"), UTF_8);
            if (!name.matches("[\\w.-]+") || !value.matches("[ -~]+")) {
                throw new IllegalArgumentException();
            }
            HttpRequest.newBuilder().header(name, value); // Throws for one that the client sets itself, such as Host.
            headers.put(name, value);
        }
        return headers;
    }
}
