package dev.counterfoil.internal.record;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.echoes.PassedOnSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.policy.Parts;
import org.jspecify.annotations.Nullable;

/** Masks an exchange and writes its {@code url} and {@code http} objects. Serves one thread. */
final class HttpEncoder {
    private static final int MAX_HEADERS = 128;

    private static final int MAX_TEXT = 8192;
    private static final int SCRATCH_BYTES = 32 * 1024;

    /** The states of the two bodies, which stand later in the record. */
    record States(@Nullable BodyState request, @Nullable BodyState response) {
        static final States NONE = new States(null, null);
    }

    private final HeaderNames headerNames = new HeaderNames();
    private final int maxBodyBytes;
    private final Bytes requestBody = new Bytes(SCRATCH_BYTES);
    private final Bytes responseBody = new Bytes(SCRATCH_BYTES);

    HttpEncoder(int maxBodyBytes) {
        this.maxBodyBytes = maxBodyBytes;
    }

    /** Masks an exchange and notes what that hides. The result is good until the next call. */
    MaskedExchange mask(RecordContent.Http http, KnownSecrets knownSecrets) {
        return new MaskedExchange(http, knownSecrets, maxBodyBytes, headerNames, requestBody, responseBody);
    }

    /** Writes a masked exchange without any repeat of the known secrets. */
    States write(
            Draft draft, RecordContent.Http http, MaskedExchange masked, KnownSecrets knownSecrets, JsonWriter json) {
        Parts parts = draft.parts();
        writeUrl(http, masked, parts, knownSecrets.passedOn(), json);
        json.key("http").beginObject().field("route", http.routing().route());
        json.key("request")
                .beginObject()
                .plainField("id", draft.heading().requestId())
                .field("method", limit(http.request().method()));
        if (parts.has(AuditPart.REQUEST_HEADERS)) {
            writeHeaders(masked.request, http.masker(), knownSecrets, false, json);
        }
        BodyState requestState = writeBody(
                http.requestBody(), masked.request, parts.has(AuditPart.REQUEST_BODY), knownSecrets, false, json);
        json.endObject();
        BodyState responseState = null;
        if (masked.response != null) {
            // GraphQL reports its errors with the status 200.
            boolean error = http.status() >= 400
                    || (draft.ending() != null && draft.ending().outcome() == Outcome.FAILURE);
            json.key("response").beginObject().field("status_code", http.status());
            if (parts.has(AuditPart.RESPONSE_HEADERS)) {
                writeHeaders(masked.response, http.masker(), knownSecrets, error, json);
            }
            responseState = writeBody(
                    http.responseBody(),
                    masked.response,
                    parts.has(AuditPart.RESPONSE_BODY),
                    knownSecrets,
                    error,
                    json);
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

    private static void writeUrl(
            RecordContent.Http http, MaskedExchange masked, Parts parts, PassedOnSecrets passedOn, JsonWriter json) {
        json.key("url").beginObject();
        RequestHead.Destination destination = http.request().destination();
        if (destination != null) {
            json.field("scheme", destination.scheme()).field("domain", destination.host());
            if (destination.port() >= 0) {
                json.field("port", destination.port());
            }
        }
        json.field("path", limit(passedOn.remove(masked.path, false)));
        if (masked.query != null && parts.has(AuditPart.QUERY)) {
            json.field("query", limit(passedOn.remove(masked.query, false)));
        }
        json.endObject();
    }

    private static void writeHeaders(
            MaskedExchange.Message message, Masker masker, KnownSecrets knownSecrets, boolean error, JsonWriter json) {
        HeaderNames.Name[] names = message.names();
        int count = Math.min(names.length, MAX_HEADERS);
        boolean[] written = new boolean[count];
        int group = json.beginGroup("header");
        for (int i = 0; i < count; i++) {
            String name = names[i].lowerCase;
            if (written[i] || !masker.recordsHeader(name)) {
                continue;
            }
            json.raw(names[i].encoded).beginArray();
            for (int k = i; k < count; k++) {
                if (name.equals(names[k].lowerCase)) {
                    written[k] = true;
                    String value = message.values()[k];
                    json.string(limit(
                            error
                                    ? knownSecrets.remove(value)
                                    : knownSecrets.passedOn().remove(value, false)));
                }
            }
            json.endArray();
        }
        if (names.length > count) {
            json.name(RecordEncoder.CUT)
                    .beginArray()
                    .string((names.length - count) + " more")
                    .endArray();
        }
        json.endGroup(group);
    }

    private static @Nullable BodyState writeBody(
            @Nullable CapturedBody body,
            MaskedExchange.Message message,
            boolean recorded,
            KnownSecrets knownSecrets,
            boolean error,
            JsonWriter json) {
        if (body == null) {
            return null;
        }
        boolean shown = recorded && !body.isHidden();
        int group = json.beginGroup("body");
        Bytes content = message.body();
        if (shown && content.length() > 0) {
            if (error) {
                knownSecrets.removeFromBody(content);
            } else {
                knownSecrets.passedOn().removeFromBody(content, message.state() != BodyState.COMPLETE);
            }
            json.key("content").string(content.array(), 0, content.length());
        }
        if (body.size() >= 0) {
            json.field("bytes", body.size());
        }
        json.endGroup(group);
        return shown ? message.state() : BodyState.OFF;
    }

    static String limit(String masked) {
        return RecordEncoder.limit(masked, MAX_TEXT);
    }
}
