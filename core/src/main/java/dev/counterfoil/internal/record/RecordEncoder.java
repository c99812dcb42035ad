package dev.counterfoil.internal.record;

import dev.counterfoil.AuditPart;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.echoes.PassedOnSecrets;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.Draft.Ending;
import dev.counterfoil.internal.record.Draft.Heading;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Masks a draft and writes it as a record, with its fields in the order of the schema. Serves one thread. */
public final class RecordEncoder {
    /** The longest action, target, message or user name. */
    public static final int MAX_TEXT = 1024;
    /** The longest label or subject. */
    public static final int MAX_LABEL = 256;

    static final String CUT = "…";

    private static final int MAX_ROLES = 64;

    private final byte[] service;
    private final Masker masker;
    private final HttpEncoder httpEncoder;
    private final boolean forJournal;
    private final JsonWriter json = new JsonWriter(new Bytes(64 * 1024));

    /** Creates an encoder of records that are kept as bytes for a journal, and otherwise as strings. */
    public RecordEncoder(ServiceIdentity origin, Masker masker, int maxBodyBytes, boolean forJournal) {
        this.forJournal = forJournal;
        origin.writeTo(json);
        this.service = json.bytes().toArray();
        this.masker = masker;
        this.httpEncoder = new HttpEncoder(maxBodyBytes);
    }

    public EncodedRecord encode(Draft captured) {
        // Whatever can add a secret is masked first, so that no field is written before all are known.
        KnownSecrets knownSecrets = secretsOf(captured);
        Map<String, String> labels = maskLabels(captured, knownSecrets);
        MaskedExchange exchange =
                captured.content() instanceof RecordContent.Http http ? httpEncoder.mask(http, knownSecrets) : null;
        Draft draft = exchange == null
                ? captured.with(withoutRepeats(captured.content(), knownSecrets.passedOn()))
                : captured;
        Heading heading = draft.heading();
        json.bytes().length(0);
        json.beginObject().plainField("@timestamp", Timestamps.format(heading.start()));
        writeEvent(draft, knownSecrets);
        if (draft.content() instanceof RecordContent.Invocation call) {
            json.field("message", render(call.templates().message(), call));
        }
        group(
                "log",
                "level",
                draft.severity() == Severity.INFO ? null : draft.severity().text());
        json.raw(service);
        writeCaller(draft, labels, knownSecrets);
        HttpEncoder.States states = HttpEncoder.States.NONE;
        if (exchange != null && draft.content() instanceof RecordContent.Http http) {
            states = httpEncoder.write(draft, http, exchange, knownSecrets, json);
        } else if (heading.requestId() != null) {
            json.key("http").beginObject();
            group("request", "id", heading.requestId());
            json.endObject();
        }
        if (heading.function() != null) {
            json.key("code").beginObject();
            group("function", "name", heading.function());
            json.endObject();
        }
        writeError(draft, knownSecrets);
        writeOwnFields(draft, states, knownSecrets);
        json.endObject();
        return forJournal
                ? new EncodedRecord(json.bytes().toArray(), draft.severity())
                : EncodedRecord.asText(json.bytes(), draft.severity());
    }

    /** Cuts text that is masked already. */
    static String limit(String masked, int max) {
        return masked.length() <= max ? masked : masked.substring(0, max) + CUT;
    }

    private KnownSecrets secretsOf(Draft draft) {
        KnownSecrets knownSecrets = new KnownSecrets();
        knownSecrets.addAll(draft.secrets().values());
        for (ExchangeSecrets exchange : draft.secrets().exchanges()) {
            knownSecrets.addAll(exchange.find(http -> {
                KnownSecrets found = new KnownSecrets();
                httpEncoder.mask(http, found);
                return found;
            }));
        }
        return knownSecrets;
    }

    private static Map<String, String> maskLabels(Draft draft, KnownSecrets knownSecrets) {
        Map<String, String> labels = draft.heading().labels();
        if (labels.isEmpty()) {
            return labels;
        }
        Masker names = draft.content().masker();
        Map<String, String> masked = new LinkedHashMap<>(labels);
        masked.replaceAll((name, value) -> names.hides(names.rule(name), value)
                ? names.conceal(value, knownSecrets)
                : mask(value, MAX_LABEL, names, knownSecrets));
        return masked;
    }

    /** Returns content whose snapshots no longer hold a secret that was passed on to them. */
    private static RecordContent withoutRepeats(RecordContent content, PassedOnSecrets passedOn) {
        if (content instanceof RecordContent.Invocation call) {
            return new RecordContent.Invocation(
                    call.templates(),
                    withoutRepeats(call.arguments(), passedOn),
                    withoutRepeats(call.result(), passedOn),
                    call.masker());
        }
        if (content instanceof RecordContent.Event event) {
            return new RecordContent.Event(
                    event.action(),
                    withoutRepeats(event.details(), passedOn),
                    withoutRepeats(event.changes(), passedOn),
                    event.masker());
        }
        return content;
    }

    private static byte @Nullable [] withoutRepeats(byte @Nullable [] snapshot, PassedOnSecrets passedOn) {
        return snapshot == null ? null : passedOn.removeFromSnapshot(snapshot);
    }

    /** Takes the repeats out of text that is masked already, and may end in the mark of a cut. */
    private static String withoutRepeats(String masked, KnownSecrets knownSecrets) {
        return masked.endsWith(CUT)
                ? knownSecrets.passedOn().remove(masked.substring(0, masked.length() - CUT.length()), true) + CUT
                : knownSecrets.passedOn().remove(masked, false);
    }

    private void writeEvent(Draft draft, KnownSecrets knownSecrets) {
        Heading heading = draft.heading();
        Ending ending = draft.ending();
        json.key("event").beginObject().plainField("id", ending == null ? Ids.next(heading.start()) : heading.id());
        json.field("action", actionOf(draft.content(), knownSecrets));
        if (heading.security() != null) {
            json.key("category").beginArray();
            json.string(heading.security().type().category());
            json.endArray();
        }
        json.plainField("outcome", (ending == null ? Outcome.UNKNOWN : ending.outcome()).text());
        if (ending != null && ending.nanos() >= 0) {
            json.field("duration", ending.nanos());
        }
        json.endObject();
    }

    private @Nullable String actionOf(RecordContent content, KnownSecrets knownSecrets) {
        if (content instanceof RecordContent.Http http) {
            RecordContent.Routing routing = http.routing();
            if (routing.procedure() != null) {
                // A client names its own GraphQL operation.
                return mask(routing.procedure().action(), MAX_TEXT, http.masker(), knownSecrets);
            }
            return limit(
                    routing.route() == null ? routing.method() : routing.method() + " " + routing.route(), MAX_TEXT);
        }
        if (content instanceof RecordContent.Invocation call) {
            return render(call.templates().action(), call);
        }
        return withoutRepeats(
                mask(((RecordContent.Event) content).action(), MAX_TEXT, content.masker(), knownSecrets), knownSecrets);
    }

    private void writeCaller(Draft draft, Map<String, String> labels, KnownSecrets knownSecrets) {
        Heading heading = draft.heading();
        User user = heading.user();
        if (user != null) {
            // By shape only: some mechanisms make the token itself the principal's name.
            json.key("user").beginObject().field("name", mask(user.name(), MAX_TEXT, knownSecrets));
            json.field("id", mask(user.id().orElse(null), MAX_TEXT, knownSecrets));
            if (!user.roles().isEmpty()) {
                json.key("roles").beginArray();
                user.roles().stream().limit(MAX_ROLES).forEach(role -> json.string(limit(role, MAX_LABEL)));
                json.endArray();
            }
            json.endObject();
        }
        if (draft.content() instanceof RecordContent.Http http && draft.parts().has(AuditPart.CLIENT_ADDRESS)) {
            String address = http.routing().clientIp();
            group("client", "ip", address == null ? null : masker.clientAddress(address));
        }
        if (heading.trace() != null) {
            group("trace", "id", heading.trace().id());
            group("span", "id", heading.trace().span());
        }
        if (!labels.isEmpty()) {
            json.key("labels").beginObject();
            labels.forEach((name, value) -> json.name(name).string(withoutRepeats(value, knownSecrets)));
            json.endObject();
        }
    }

    private void writeError(Draft draft, KnownSecrets knownSecrets) {
        Failure failure = draft.ending() == null ? null : draft.ending().failure();
        if (failure != null) {
            Masker names = draft.content().masker();
            json.key("error").beginObject().field("type", failure.type());
            json.field("message", scrub(failure.message(), Failure.MAX_MESSAGE, names, knownSecrets));
            json.field("stack_trace", scrub(failure.stackTrace(), Failure.MAX_STACK_TRACE, names, knownSecrets));
            json.endObject();
        }
    }

    private void writeRootCause(Draft draft, KnownSecrets knownSecrets) {
        Failure failure = draft.ending() == null ? null : draft.ending().failure();
        Failure root = failure == null ? null : failure.rootCause();
        if (root != null) {
            json.key("root_cause").beginObject().field("type", root.type());
            json.field(
                    "message",
                    scrub(root.message(), Failure.MAX_MESSAGE, draft.content().masker(), knownSecrets));
            json.endObject();
        }
    }

    private void writeOwnFields(Draft draft, HttpEncoder.States states, KnownSecrets knownSecrets) {
        Heading heading = draft.heading();
        Ending ending = draft.ending();
        json.key("counterfoil")
                .beginObject()
                .field("format", EncodedRecord.FORMAT)
                .plainField("kind", heading.kind().text());
        if (ending == null) {
            json.plainField("phase", "start").plainField("end_id", heading.id());
        }
        json.plainField("parent", heading.parent());
        if (heading.depth() > 0) {
            json.field("depth", heading.depth());
        }
        String target = heading.target() == null
                ? null
                : withoutRepeats(
                        mask(heading.target(), MAX_TEXT, draft.content().masker(), knownSecrets), knownSecrets);
        if (draft.content() instanceof RecordContent.Invocation call) {
            json.field("target", target == null ? render(call.templates().target(), call) : target);
            snapshot("arguments", draft.parts().has(AuditPart.ARGUMENTS) ? call.arguments() : null);
            snapshot("result", draft.parts().has(AuditPart.RESULT) ? call.result() : null);
        } else {
            json.field("target", target);
        }
        writeSubjects(draft, knownSecrets);
        writeSecurityEvent(draft, knownSecrets);
        if (draft.content() instanceof RecordContent.Event event) {
            snapshot("changes", event.changes());
            snapshot("details", event.details());
        }
        json.field(
                "transaction",
                draft.transaction() == null ? null : draft.transaction().text());
        json.field(
                "request_body",
                states.request() == null ? null : states.request().text());
        json.field(
                "response_body",
                states.response() == null ? null : states.response().text());
        if (draft.content() instanceof RecordContent.Http http) {
            json.field("final_url", HttpEncoder.finalUrl(http, draft.parts(), knownSecrets));
            RecordContent.RemoteProcedure procedure = http.routing().procedure();
            json.field("grpc_status", procedure == null ? null : procedure.grpcStatus());
        }
        writeRootCause(draft, knownSecrets);
        if (ending != null && ending.interruption() != null) {
            json.plainField("ending", ending.interruption().text());
        }
        if (ending != null && ending.slow()) {
            json.key("slow").bool(true);
        }
        if (draft.sampleRate() < 1) {
            json.key("sample_rate")
                    .literal(BigDecimal.valueOf(draft.sampleRate()).toPlainString());
        }
        json.endObject();
    }

    private void writeSubjects(Draft draft, KnownSecrets knownSecrets) {
        if (!draft.heading().subjects().isEmpty()) {
            json.key("subjects").beginArray();
            for (String subject : draft.heading().subjects()) {
                json.string(withoutRepeats(mask(subject, MAX_LABEL, masker, knownSecrets), knownSecrets));
            }
            json.endArray();
        }
    }

    private void writeSecurityEvent(Draft draft, KnownSecrets knownSecrets) {
        SecurityEvent event = draft.heading().security();
        if (event != null) {
            json.plainField("security", event.type().text());
            if (draft.parts().has(AuditPart.ATTEMPTED_USER)) {
                json.field("attempted_user", scrub(event.attemptedUser(), MAX_LABEL, masker, knownSecrets));
            }
        }
    }

    private void snapshot(String name, byte @Nullable [] value) {
        if (value != null && value[0] != 'n') { // A record has no null fields.
            json.key(name).raw(value);
        }
    }

    private void group(String name, String field, @Nullable String value) {
        if (value != null) {
            json.key(name).beginObject().field(field, value).endObject();
        }
    }

    private static @Nullable String render(@Nullable Template template, RecordContent.Invocation call) {
        return template == null ? null : limit(template.render(call.arguments(), call.result()), MAX_TEXT);
    }

    private @Nullable String mask(@Nullable String text, int max, KnownSecrets knownSecrets) {
        return text == null ? null : mask(text, max, masker, knownSecrets);
    }

    private static String mask(String text, int max, Masker names, KnownSecrets knownSecrets) {
        return text.length() <= max ? names.text(text, knownSecrets) : names.text(text, max, knownSecrets) + CUT;
    }

    /** Known secrets go first, while they are whole; what masking then finds may stand elsewhere in the text too. */
    private static @Nullable String scrub(@Nullable String text, int max, Masker names, KnownSecrets knownSecrets) {
        return text == null ? null : knownSecrets.remove(mask(knownSecrets.remove(text), max, names, knownSecrets));
    }
}
