package dev.counterfoil.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.policy.Parts;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Masks an exchange and writes its {@code url} and {@code http} objects. Serves one thread. */
final class HttpEncoder {
    private static final int MAX_HEADERS = 128;
    private static final int MAX_CACHED_NAMES = 512;
    private static final int MAX_CACHED_NAME_LENGTH = 64;
    private static final int MAX_TEXT = 8192;
    private static final int SCRATCH_BYTES = 32 * 1024;
    private static final Pattern VALUE = Pattern.compile("[^\\s\"<>=&,:{}\\[\\]]++");

    /** The states of the two bodies, which stand later in the record. */
    record States(@Nullable BodyState request, @Nullable BodyState response) {
        static final States NONE = new States(null, null);
    }

    /** A header's name in lower case, and as it stands in a record. */
    private static final class Name {
        final String lowerCase;
        final byte[] encoded;

        Name(String sent) {
            lowerCase = sent.toLowerCase(Locale.ROOT);
            encoded = new JsonWriter(new Bytes(sent.length() + 8))
                    .name(limit(lowerCase))
                    .bytes()
                    .toArray();
        }
    }

    private final Map<String, Name> headerNames = new HashMap<>();
    private final int maxBodyBytes;
    private final Bytes masked = new Bytes(SCRATCH_BYTES);

    HttpEncoder(int maxBodyBytes) {
        this.maxBodyBytes = maxBodyBytes;
    }

    /** Notes what masking hides in a request, whichever of its parts are recorded. */
    void collectSecrets(RecordContent.Http http, KnownSecrets knownSecrets) {
        RequestHead request = http.request();
        Masker masker = http.masker();
        masker.path(request.path(), http.routing().pathTemplate(), knownSecrets);
        if (request.query() != null) {
            masker.query(request.query(), knownSecrets);
        }
        for (int i = 0; i < request.headers().size(); i++) {
            masker.header(
                    request.headers().name(i).toLowerCase(Locale.ROOT),
                    request.headers().value(i),
                    knownSecrets);
        }
        CapturedBody body = http.requestBody();
        if (body != null) {
            mask(body, request.headers(), masker, knownSecrets);
            if (body.isHidden()) {
                collectAll(new String(body.bytes(), 0, body.length(), UTF_8), knownSecrets);
            }
        }
    }

    States write(
            RecordContent.Http http,
            @Nullable String requestId,
            Parts parts,
            KnownSecrets knownSecrets,
            JsonWriter json) {
        writeUrl(http, parts, knownSecrets, json);
        json.key("http").beginObject().field("route", http.routing().route());

        RequestHead request = http.request();
        json.key("request").beginObject().plainField("id", requestId).field("method", limit(request.method()));
        if (parts.has(AuditPart.REQUEST_HEADERS)) {
            writeHeaders(request.headers(), http.masker(), knownSecrets, false, json);
        }
        CapturedBody sent = permitted(http.requestBody(), parts.has(AuditPart.REQUEST_BODY));
        BodyState requestState = writeBody(sent, request.headers(), http.masker(), knownSecrets, false, json);
        json.endObject();

        BodyState responseState = null;
        Headers headers = http.responseHeaders();
        if (headers != null) {
            boolean error = http.status() >= 400;
            json.key("response").beginObject().field("status_code", http.status());
            if (parts.has(AuditPart.RESPONSE_HEADERS)) {
                writeHeaders(headers, http.masker(), knownSecrets, error, json);
            }
            CapturedBody reply = permitted(http.responseBody(), parts.has(AuditPart.RESPONSE_BODY));
            responseState = writeBody(reply, headers, http.masker(), knownSecrets, error, json);
            json.endObject();
        }
        json.endObject();
        return new States(requestState, responseState);
    }

    /** Returns the masked URL that answered a redirected request, or null if there was no redirect. */
    static @Nullable String finalUrl(RecordContent.Http http, Parts parts, KnownSecrets knownSecrets) {
        RequestHead last = http.routing().redirected();
        if (last == null || last.destination() == null) {
            return null;
        }
        RequestHead.Destination server = last.destination();
        String origin = server.scheme() + "://" + server.host() + (server.port() < 0 ? "" : ":" + server.port());
        String path = http.masker().path(last.path(), null, knownSecrets);
        String query = last.query() == null || !parts.has(AuditPart.QUERY)
                ? ""
                : "?" + http.masker().query(last.query(), knownSecrets);
        // A redirect often carries a part of the first URL on, under no name or another.
        return limit(origin + knownSecrets.remove(path + query));
    }

    /** Of a body that is a secret as a whole, an error may repeat all, or any value in it. */
    private static void collectAll(String body, KnownSecrets knownSecrets) {
        knownSecrets.add(body.strip());
        VALUE.matcher(body).results().forEach(value -> knownSecrets.add(value.group()));
    }

    private static void writeUrl(RecordContent.Http http, Parts parts, KnownSecrets knownSecrets, JsonWriter json) {
        RequestHead request = http.request();
        json.key("url").beginObject();
        RequestHead.Destination destination = request.destination();
        if (destination != null) {
            json.field("scheme", destination.scheme()).field("domain", destination.host());
            if (destination.port() >= 0) {
                json.field("port", destination.port());
            }
        }
        json.field(
                "path", limit(http.masker().path(request.path(), http.routing().pathTemplate(), knownSecrets)));
        String query = request.query();
        if (query != null && !query.isEmpty() && parts.has(AuditPart.QUERY)) {
            json.field("query", limit(http.masker().query(query, knownSecrets)));
        }
        json.endObject();
    }

    /** The same few names come with every request. A client can make up more, so the cache starts over when full. */
    private Name nameOf(String sent) {
        if (headerNames.size() == MAX_CACHED_NAMES) {
            headerNames.clear();
        }
        return sent.length() > MAX_CACHED_NAME_LENGTH ? new Name(sent) : headerNames.computeIfAbsent(sent, Name::new);
    }

    private void writeHeaders(
            Headers headers, Masker masker, KnownSecrets knownSecrets, boolean error, JsonWriter json) {
        int count = Math.min(headers.size(), MAX_HEADERS);
        Name[] names = new Name[count];
        for (int i = 0; i < count; i++) {
            names[i] = nameOf(headers.name(i));
        }
        int group = json.beginGroup("header");
        for (int i = 0; i < count; i++) {
            String name = names[i] == null ? null : names[i].lowerCase;
            if (name == null || !masker.recordsHeader(name)) {
                continue;
            }
            json.raw(names[i].encoded).beginArray();
            for (int k = i; k < count; k++) {
                if (names[k] != null && name.equals(names[k].lowerCase)) {
                    names[k] = null;
                    String value = masker.header(name, headers.value(k), knownSecrets);
                    json.string(limit(error ? knownSecrets.remove(value) : value));
                }
            }
            json.endArray();
        }
        if (headers.size() > count) {
            json.name(RecordEncoder.CUT)
                    .beginArray()
                    .string((headers.size() - count) + " more")
                    .endArray();
        }
        json.endGroup(group);
    }

    private @Nullable BodyState writeBody(
            @Nullable CapturedBody body,
            Headers headers,
            Masker masker,
            KnownSecrets knownSecrets,
            boolean error,
            JsonWriter json) {
        if (body == null) {
            return null;
        }
        BodyState state = mask(body, headers, masker, knownSecrets);
        int group = json.beginGroup("body");
        if (masked.length() > 0 && error && !knownSecrets.isEmpty()) {
            json.field("content", knownSecrets.remove(masked.toString()));
        } else if (masked.length() > 0) {
            json.key("content").string(masked.array(), 0, masked.length());
        }
        if (body.size() >= 0) {
            json.field("bytes", body.size());
        }
        json.endGroup(group);
        return state;
    }

    private BodyState mask(CapturedBody body, Headers headers, Masker masker, KnownSecrets knownSecrets) {
        masked.length(0);
        BodyState found = body.length() == 0
                ? BodyState.TRUNCATED
                : masker.body(body.toBody(headers, maxBodyBytes), knownSecrets, masked);
        return requireNonNullElse(body.state(), found);
    }

    private static @Nullable CapturedBody permitted(@Nullable CapturedBody body, boolean recorded) {
        return body == null || (recorded && !body.isHidden()) ? body : CapturedBody.missing(body.size(), BodyState.OFF);
    }

    private static String limit(String masked) {
        return RecordEncoder.limit(masked, MAX_TEXT);
    }
}
