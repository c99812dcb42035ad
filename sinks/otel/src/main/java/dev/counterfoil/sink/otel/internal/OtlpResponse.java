package dev.counterfoil.sink.otel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.JsonValue;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads the answer to an export request, which may come from something that is no OTLP receiver at all. */
final class OtlpResponse {
    private static final int RESPONSE_PARTIAL_SUCCESS = 1;
    private static final int PARTIAL_SUCCESS_REJECTED = 1;
    private static final int PARTIAL_SUCCESS_MESSAGE = 2;
    private static final int STATUS_MESSAGE = 2;

    /**
     * A receiver's confirmation of a request.
     *
     * @param rejected how many of its log records the receiver did not keep
     * @param remark why; or, with none rejected, a warning or nothing
     */
    record Receipt(long rejected, String remark) {}

    private final HttpResponse<byte[]> http;
    private final String type;

    OtlpResponse(HttpResponse<byte[]> http) {
        this.http = http;
        this.type = http.headers().firstValue("Content-Type").orElse("").toLowerCase(Locale.ROOT);
    }

    int status() {
        return http.statusCode();
    }

    HttpResponse<byte[]> http() {
        return http;
    }

    /** The specification names only 200, but Loki answers 204 and other receivers 202. */
    boolean hasSuccessStatus() {
        return status() / 100 == 2;
    }

    /** Returns nothing for a failure, or for a success that is not OTLP's, such as a login page. */
    Optional<Receipt> receipt() {
        if (!hasSuccessStatus() || type.contains("html")) {
            return Optional.empty();
        }
        try {
            if (http.body().length == 0) {
                return Optional.of(new Receipt(0, ""));
            }
            if (type.contains("json")) {
                return fromJson(JsonValue.parse(http.body()));
            }
            if (type.startsWith("text/")) {
                return Optional.empty(); // Some short texts happen to be well-formed messages.
            }
            ProtobufMessage partial = new ProtobufMessage(http.body()).message(RESPONSE_PARTIAL_SUCCESS);
            return Optional.of(
                    new Receipt(partial.number(PARTIAL_SUCCESS_REJECTED), partial.text(PARTIAL_SUCCESS_MESSAGE)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** Returns the reason that comes with a failure, or the empty text. */
    String complaint() {
        try {
            if (type.contains("protobuf")) {
                return new ProtobufMessage(http.body()).text(STATUS_MESSAGE);
            }
            return type.startsWith("text/plain") ? new String(http.body(), UTF_8) : "";
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }

    /** Some receivers answer in OTLP's JSON whatever they were sent. Any other JSON is somebody else's answer. */
    private static Optional<Receipt> fromJson(JsonValue body) {
        if (!(body instanceof JsonValue.Members object)
                || !Set.of("partialSuccess").containsAll(object.members().keySet())) {
            return Optional.empty();
        }
        return Optional.of(new Receipt(
                Long.parseLong(body.at("partialSuccess.rejectedLogRecords")
                        .map(JsonValue::text)
                        .orElse("0")),
                body.at("partialSuccess.errorMessage").map(JsonValue::text).orElse("")));
    }
}
