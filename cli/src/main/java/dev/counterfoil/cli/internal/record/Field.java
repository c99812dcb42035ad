package dev.counterfoil.cli.internal.record;

/** The fields that can be read from an {@link Entry} without parsing it again. */
public enum Field {
    TIMESTAMP("@timestamp"),
    ID("event.id"),
    ACTION("event.action"),
    OUTCOME("event.outcome"),
    DURATION("event.duration"),
    HASH("event.hash"),
    CIPHERTEXT("encrypted.data"),
    MESSAGE("message"),
    SERVICE("service.name"),
    NODE("service.node.name"),
    USER("user.name"),
    CLIENT_IP("client.ip"),
    TRACE("trace.id"),
    LABELS("labels"),
    SCHEME("url.scheme"),
    DOMAIN("url.domain"),
    PORT("url.port"),
    PATH("url.path"),
    QUERY("url.query"),
    REQUEST("http.request.id"),
    METHOD("http.request.method"),
    REQUEST_HEADERS("http.request.header"),
    REQUEST_BODY("http.request.body.content"),
    STATUS("http.response.status_code"),
    RESPONSE_HEADERS("http.response.header"),
    RESPONSE_BODY("http.response.body.content"),
    ERROR_TYPE("error.type"),
    ERROR_MESSAGE("error.message"),
    STACK_TRACE("error.stack_trace"),
    FORMAT("counterfoil.format"),
    KIND("counterfoil.kind"),
    PHASE("counterfoil.phase"),
    END_ID("counterfoil.end_id"),
    PARENT("counterfoil.parent"),
    TARGET("counterfoil.target"),
    ARGUMENTS("counterfoil.arguments"),
    RESULT("counterfoil.result"),
    SUBJECTS("counterfoil.subjects"),
    SECURITY("counterfoil.security"),
    ATTEMPTED_USER("counterfoil.attempted_user"),
    CHANGES("counterfoil.changes"),
    TRANSACTION("counterfoil.transaction"),
    REQUEST_BODY_STATE("counterfoil.request_body"),
    RESPONSE_BODY_STATE("counterfoil.response_body"),
    ENDING("counterfoil.ending"),
    SAMPLE_RATE("counterfoil.sample_rate"),
    DROPPED("counterfoil.dropped"),
    DETAILS("counterfoil.details");

    private final String path;

    Field(String path) {
        this.path = path;
    }

    public String path() {
        return path;
    }

    /** Returns where an outline keeps the field's start; its end comes next. */
    @SuppressWarnings("EnumOrdinal") // The index never leaves the process.
    int span() {
        return 2 * ordinal();
    }
}
