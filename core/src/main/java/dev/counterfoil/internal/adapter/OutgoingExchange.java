package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.capture.http.BodyCopy;
import dev.counterfoil.internal.capture.http.ClientExchange;
import dev.counterfoil.internal.capture.http.CopyingInputStream;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.capture.http.Routes;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.record.Headers;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One request of a client, as its filters report it. Any thread may call any method, and none of them throws.
 *
 * <p>After {@link Trail#send} come {@link #onMatch} and {@link #onRequestEntity} where they apply, {@link #admit}, the
 * {@link #requestBody}, and then {@link #onResponseStart} or {@link #fail}. The caller decides when the reply is read,
 * so the end comes from {@link #wrapResponse}, {@link #onResponseEntity} or {@link #end}, whichever is first.
 */
public final class OutgoingExchange {
    private final ClientExchange exchange;
    private final String rawPath;

    OutgoingExchange(ClientExchange exchange, String rawPath) {
        this.exchange = exchange;
        this.rawPath = rawPath;
    }

    public String requestId() {
        return exchange.requestId();
    }

    /** Returns the name of the header in which the id is passed on, unless the application sets that itself. */
    public String requestIdHeader() {
        return exchange.http().settings().requestIdHeader();
    }

    /** Runs a step. If it fails, that is logged as a failure while {@code doing} something, and goes no further. */
    public void guard(String doing, IncomingExchange.Step step) {
        try {
            step.run();
        } catch (Throwable e) {
            exchange.recorder().contained(doing, e);
        }
    }

    /** Notes the method of a REST client's interface, and its path templates, which lack the base URL's prefix. */
    public void onMatch(Class<?> type, Method method, List<String> templates) {
        HttpRecorder http = exchange.http();
        guard(
                "reading a client's method",
                () -> exchange.onMatch(
                        http.endpoint(OperationKind.CLIENT, type, method),
                        Routes.complete(http.routes().of(templates), rawPath)));
    }

    /** Notes the request's entity, whose types may mark properties as masked. */
    public void onRequestEntity(Object entity) {
        exchange.onRequestEntity(entity);
    }

    /** Notes the request's headers again, after they have changed. */
    public void onRequestHeaders(HeaderSource headers) {
        guard("reading a request's headers", () -> exchange.onRequestHeaders(Trail.copy(headers)));
    }

    /** Writes the start record, if one is due. An outgoing request never waits for it. */
    public void admit() {
        guard("writing a start record", exchange::admit);
    }

    public BodyTap requestBody() {
        return new BodyTap(exchange.requestBody());
    }

    /** Notes the URL that answered, which differs from the request's after a redirect. */
    public void onAnswerFrom(URI uri) {
        guard("reading a reply's URL", () -> exchange.onAnswerFrom(uri));
    }

    /** Notes a reply's status and headers, and returns the tap for its body. A reply without a body ends the exchange. */
    public BodyTap onResponseStart(int status, HeaderSource source) {
        try {
            Headers headers = Trail.copy(source);
            BodyCopy body = exchange.onResponseStart(status, headers);
            body.expect(headers.contentLength());
            if (headers.contentLength() == 0 || !exchange.allowsBody(status)) {
                body.finish();
                exchange.end();
            }
            return new BodyTap(body);
        } catch (Throwable e) {
            exchange.recorder().contained("reading a reply", e);
            exchange.end();
            return BodyTap.idle();
        }
    }

    /** Returns a stream that taps the reply as the caller reads it, and ends the exchange when the caller is done. */
    public InputStream wrapResponse(InputStream source, BodyTap body) {
        InputStream tapped = new CopyingInputStream(source, body.copy, failure -> {
            if (failure == null) {
                exchange.onStreamEnd();
            } else {
                fail(failure);
            }
        });
        exchange.endsThrough(tapped);
        return tapped;
    }

    /** Notes that the whole reply is in memory. The exchange ends when the caller reads that, or shows no sign of it. */
    public void onResponseBuffered() {
        exchange.onStreamEnd();
    }

    /** Notes the type as which the reply is about to be read, which may mark properties as masked. */
    public void onResponseType(Type declared) {
        exchange.onResponseEntity(null, declared);
    }

    /** Notes that the reply was read into an entity, which ends the exchange unless that is a stream itself. */
    public void onResponseEntity(@Nullable Object entity) {
        if (!(entity instanceof AutoCloseable)) {
            exchange.endAfterParsing();
        }
    }

    public boolean hasEnded() {
        return exchange.hasEnded();
    }

    /** Says that the end will be reported through an object. If that is collected first, the end is unobserved. */
    public void endsThrough(Object ender) {
        exchange.endsThrough(ender);
    }

    /** Ends the exchange with an exception. */
    public void fail(Throwable thrown) {
        exchange.onFailure(thrown);
        exchange.end();
    }

    /** Ends the exchange and writes its record. Only the first end counts. */
    public void end() {
        exchange.end();
    }
}
