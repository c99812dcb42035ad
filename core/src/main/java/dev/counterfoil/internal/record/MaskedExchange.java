package dev.counterfoil.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one exchange, masked by name and shape. All are masked before any is written, whether they are recorded
 * or not, since a secret in one may be repeated in any other.
 */
final class MaskedExchange {
    private static final Pattern WORD = Pattern.compile("(</?)?+([^\\s\"<>=&,:{}\\[\\]]++)(\"?+\\s*+[:=])?+");

    final String path;
    final @Nullable String query;
    final Message request;
    final @Nullable Message response;

    /**
     * One direction of the exchange.
     *
     * @param values the masked value of each header
     * @param body borrowed, and good until the next exchange is masked
     * @param state null if there is no body
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Message(
            HeaderNames.Name[] names,
            String[] values,
            Bytes body,
            @Nullable BodyState state) {}

    private final Masker masker;
    private final KnownSecrets knownSecrets;
    private final int maxBodyBytes;
    private final HeaderNames headerNames;

    /** Masks an exchange into two scratch buffers, and notes what it hides. */
    MaskedExchange(
            RecordContent.Http http,
            KnownSecrets knownSecrets,
            int maxBodyBytes,
            HeaderNames headerNames,
            Bytes requestBody,
            Bytes responseBody) {
        this.masker = http.masker();
        this.knownSecrets = knownSecrets;
        this.maxBodyBytes = maxBodyBytes;
        this.headerNames = headerNames;
        RequestHead head = http.request();
        path = masker.path(head.path(), http.routing().pathTemplate(), knownSecrets);
        query = head.query() == null || head.query().isEmpty() ? null : masker.query(head.query(), knownSecrets);
        request = mask(head.headers(), http.requestBody(), requestBody);
        Headers answer = http.responseHeaders();
        response = answer == null ? null : mask(answer, http.responseBody(), responseBody);
    }

    private Message mask(Headers headers, @Nullable CapturedBody body, Bytes out) {
        HeaderNames.Name[] names = new HeaderNames.Name[headers.size()];
        String[] values = new String[headers.size()];
        for (int i = 0; i < headers.size(); i++) {
            names[i] = headerNames.of(headers.name(i));
            values[i] = masker.header(names[i].lowerCase, headers.value(i), knownSecrets);
        }
        out.length(0);
        if (body == null) {
            return new Message(names, values, out, null);
        }
        BodyState found = body.length() == 0
                ? BodyState.TRUNCATED
                : masker.body(body.toBody(headers, maxBodyBytes), knownSecrets, out);
        if (body.isHidden()) {
            noteAll(new String(body.bytes(), 0, body.length(), UTF_8));
        }
        return new Message(names, values, out, Objects.requireNonNullElse(body.state(), found));
    }

    /** Of a body that is a secret as a whole, all may be repeated, or any value in it. Its names are no secrets. */
    private void noteAll(String body) {
        knownSecrets.add(body.strip());
        WORD.matcher(body).results().forEach(word -> {
            boolean name = word.group(1) != null || word.group(3) != null;
            knownSecrets.add(word.group(2), name ? KnownSecrets.Use.ERRORS : KnownSecrets.Use.EVERYWHERE);
        });
    }
}
