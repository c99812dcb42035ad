package dev.counterfoil.sink.otel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.config.SettingsSource;
import java.net.URI;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An OTLP/HTTP receiver. */
record Endpoint(URI url, Map<String, String> headers) {
    private static final String PREFIX = "counterfoil.otel.";
    static final String KEY = PREFIX + "endpoint";

    private static final Format<URI> URL = new Format<>(
            "an http or https URL such as http://localhost:4318, without credentials or a query", Endpoint::parseUrl);
    private static final Key<Map<String, String>> HEADERS = Key.secret(
            PREFIX + "headers",
            new Format<>("name=value pairs in ASCII, with commas between them", Endpoint::parseHeaders));

    static Optional<Endpoint> read(AuditSink.Context context) {
        Settings settings =
                new Settings(SettingsSource.of(name -> context.setting(name.substring(PREFIX.length())), List.of()));
        boolean mayHoldCredentials = settings.text(KEY).orElse("").matches("(?s).*[@?].*");
        Optional<URI> url = settings.find(new Key<>(KEY, "", URL, mayHoldCredentials));
        Optional<Map<String, String>> headers = settings.find(HEADERS);
        if (url.isEmpty() && headers.isPresent()) {
            throw new IllegalArgumentException(HEADERS.name() + " is set; allowed: only together with " + KEY);
        }
        return url.map(found -> new Endpoint(found, headers.orElse(Map.of())));
    }

    /** Returns what a message may say of it. Some vendors put a token in the path. */
    @Override
    public String toString() {
        return url.getScheme() + "://" + url.getRawAuthority();
    }

    private static URI parseUrl(String text) {
        if (!text.matches("https?://[^/@?#]+(/[^?#]*)?")) {
            throw new IllegalArgumentException();
        }
        URI url = URI.create(text);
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
            headers.put(name, value);
        }
        return headers;
    }
}
