package dev.counterfoil.internal.record;

import dev.counterfoil.AuditPart;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.Draft.Ending;
import dev.counterfoil.internal.record.Draft.Heading;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a draft as a record, with its fields masked and in the order of the schema. Serves one thread. */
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
        FieldMasker fields = new FieldMasker(captured.secrets(), httpEncoder);
        Map<String, String> labels =
                fields.labels(captured.heading().labels(), captured.content().masker());
        MaskedExchange exchange = captured.content() instanceof RecordContent.Http http
                ? httpEncoder.mask(http, fields.knownSecrets())
                : null;
        Draft draft = exchange == null ? captured.with(fields.withoutRepeats(captured.content())) : captured;
        Heading heading = draft.heading();
        json.bytes().length(0);
        json.beginObject().plainField("@timestamp", Timestamps.format(heading.start()));
        writeEvent(draft, fields);
        if (draft.content() instanceof RecordContent.Invocation call) {
            json.field("message", render(call.templates().message(), call));
        }
        group(
                "log",
                "level",
                draft.severity() == Severity.INFO ? null : draft.severity().text());
        json.raw(service);
        writeCaller(draft, labels, fields);
        HttpEncoder.States states = HttpEncoder.States.NONE;
        if (exchange != null && draft.content() instanceof RecordContent.Http http) {
            states = httpEncoder.write(draft, http, exchange, fields.knownSecrets(), json);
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
        writeError(draft, fields);
        writeOwnFields(draft, states, fields);
        json.endObject();
        return forJournal
                ? new EncodedRecord(json.bytes().toArray(), draft.severity())
                : EncodedRecord.asText(json.bytes(), draft.severity());
    }

    /** Cuts text that is masked already. */
    static String limit(String masked, int max) {
        return masked.length() <= max ? masked : masked.substring(0, max) + CUT;
    }

    private void writeEvent(Draft draft, FieldMasker fields) {
        Heading heading = draft.heading();
        Ending ending = draft.ending();
        json.key("event").beginObject().plainField("id", ending == null ? Ids.next(heading.start()) : heading.id());
        json.field("action", actionOf(draft.content(), fields));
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

    private @Nullable String actionOf(RecordContent content, FieldMasker fields) {
        if (content instanceof RecordContent.Http http) {
            RecordContent.Routing routing = http.routing();
            if (routing.procedure() != null) {
                // A client names its own GraphQL operation.
                return fields.byShape(routing.procedure().action(), MAX_TEXT, http.masker());
            }
            return limit(
                    routing.route() == null ? routing.method() : routing.method() + " " + routing.route(), MAX_TEXT);
        }
        if (content instanceof RecordContent.Invocation call) {
            return render(call.templates().action(), call);
        }
        return fields.text(((RecordContent.Event) content).action(), MAX_TEXT, content.masker());
    }

    private void writeCaller(Draft draft, Map<String, String> labels, FieldMasker fields) {
        Heading heading = draft.heading();
        User user = heading.user();
        if (user != null) {
            // By shape only: some mechanisms make the token itself the principal's name.
            json.key("user").beginObject().field("name", fields.byShape(user.name(), MAX_TEXT, masker));
            user.id().ifPresent(id -> json.field("id", fields.byShape(id, MAX_TEXT, masker)));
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
            labels.forEach((name, value) -> json.name(name).string(fields.withoutRepeats(value)));
            json.endObject();
        }
    }

    private void writeError(Draft draft, FieldMasker fields) {
        Failure failure = draft.ending() == null ? null : draft.ending().failure();
        if (failure != null) {
            Masker names = draft.content().masker();
            json.key("error").beginObject().field("type", failure.type());
            json.field("message", fields.errorText(failure.message(), Failure.MAX_MESSAGE, names));
            json.field("stack_trace", fields.errorText(failure.stackTrace(), Failure.MAX_STACK_TRACE, names));
            json.endObject();
        }
    }

    private void writeRootCause(Draft draft, FieldMasker fields) {
        Failure failure = draft.ending() == null ? null : draft.ending().failure();
        Failure root = failure == null ? null : failure.rootCause();
        if (root != null) {
            json.key("root_cause").beginObject().field("type", root.type());
            json.field(
                    "message",
                    fields.errorText(
                            root.message(), Failure.MAX_MESSAGE, draft.content().masker()));
            json.endObject();
        }
    }

    private void writeOwnFields(Draft draft, HttpEncoder.States states, FieldMasker fields) {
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
                : fields.text(heading.target(), MAX_TEXT, draft.content().masker());
        if (draft.content() instanceof RecordContent.Invocation call) {
            json.field("target", target == null ? render(call.templates().target(), call) : target);
            snapshot("arguments", draft.parts().has(AuditPart.ARGUMENTS) ? call.arguments() : null);
            snapshot("result", draft.parts().has(AuditPart.RESULT) ? call.result() : null);
        } else {
            json.field("target", target);
        }
        writeSubjects(draft, fields);
        writeSecurityEvent(draft, fields);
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
            json.field("final_url", HttpEncoder.finalUrl(http, draft.parts(), fields.knownSecrets()));
            RecordContent.RemoteProcedure procedure = http.routing().procedure();
            json.field("grpc_status", procedure == null ? null : procedure.grpcStatus());
        }
        writeRootCause(draft, fields);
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

    private void writeSubjects(Draft draft, FieldMasker fields) {
        if (!draft.heading().subjects().isEmpty()) {
            json.key("subjects").beginArray();
            for (String subject : draft.heading().subjects()) {
                json.string(fields.text(subject, MAX_LABEL, masker));
            }
            json.endArray();
        }
    }

    private void writeSecurityEvent(Draft draft, FieldMasker fields) {
        SecurityEvent event = draft.heading().security();
        if (event != null) {
            json.plainField("security", event.type().text());
            String name = event.attemptedUser();
            if (name != null && draft.parts().has(AuditPart.ATTEMPTED_USER)) {
                json.field("attempted_user", fields.text(name, MAX_LABEL, masker));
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
}
