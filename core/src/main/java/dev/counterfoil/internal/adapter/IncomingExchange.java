package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.CopyingOutputStream;
import dev.counterfoil.internal.capture.http.Endpoint;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.diagnostics.JvmExit;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.record.Interruption;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One request to the server, as adapters report it. Any thread may call any method, and none of them throws.
 *
 * <p>The outermost layer that is present is the <em>owner</em>. It calls, in this order:
 *
 * <ol>
 *   <li>{@link Trail#begin} and {@link #setPeerAddress}, and keeps the exchange under {@link #ATTRIBUTE};
 *   <li>{@link #enter} around the application's work, and {@link #requestBody} for the bytes that it reads;
 *   <li>{@link #onResponseStart} before the first byte of a response, again if another takes its place;
 *   <li>{@link #onResponseCommitted}, if the status or headers have changed since then;
 *   <li>{@link #end} or {@link #abort}. If that is left to a callback, {@link #endsThrough} comes first.
 * </ol>
 *
 * <p>Any layer adds what it knows with the other {@code on} methods, {@link #identify} and {@link #logins}, and the
 * innermost one calls {@link #admit} when only the work itself is left to do.
 */
public final class IncomingExchange {
    /** The name of the request attribute under which inner layers find the exchange. */
    public static final String ATTRIBUTE = IncomingExchange.class.getName();

    /** A step of an adapter's own, whose failure must not reach the application. */
    @FunctionalInterface
    public interface Step {
        void run() throws Exception;
    }

    final ServerExchange exchange;

    IncomingExchange(ServerExchange exchange) {
        this.exchange = exchange;
    }

    /** Returns the exchange whose scope is the innermost on this thread, or null. */
    public static @Nullable IncomingExchange current() {
        return Scope.current() instanceof ServerExchange exchange ? new IncomingExchange(exchange) : null;
    }

    public String requestId() {
        return exchange.requestId();
    }

    /** Returns the name of the header in which the owner returns the id, unless the application sets that itself. */
    public String requestIdHeader() {
        return exchange.http().settings().requestIdHeader();
    }

    /** Runs a step. If it fails, that is logged as a failure while {@code doing} something, and goes no further. */
    public void guard(String doing, Step step) {
        try {
            step.run();
        } catch (Throwable e) {
            exchange.recorder().contained(doing, e);
        }
    }

    public void setPeerAddress(@Nullable String address) {
        guard("reading the client's address", () -> exchange.setPeerAddress(address));
    }

    /** Makes the thread work for this exchange until the scope is closed. */
    public ExchangeScope enter() {
        return new ExchangeScope(Scope.enter(exchange));
    }

    public boolean isCurrent() {
        return Scope.current() == exchange;
    }

    /** Writes the request into the MDC, on a runtime that keeps one for each request and discards it afterwards. */
    public void showInMdc() {
        guard("writing to the MDC", exchange.context()::showInMdc);
    }

    /** Takes the active span as this request's. {@link #admit} does so too. */
    public void joinActiveSpan() {
        guard("reading the active span", exchange::joinActiveSpan);
    }

    public BodyTap requestBody() {
        return new BodyTap(exchange.requestBody());
    }

    /** Notes that the body was read into an entity. A parser may stop at the last brace, and never meet the end. */
    public void onRequestEntity(@Nullable Object entity) {
        if (!(entity instanceof AutoCloseable)) {
            exchange.requestBody().finish();
        }
    }

    /** Notes the pattern of the servlet or handler that serves the request, such as {@code /files/*} or {@code /reset/{token}}. */
    public void onMapping(String pattern) {
        exchange.onMapping(pattern);
    }

    /** Notes the HTTP method that runs, which a filter may have put in the place of the one that was sent. */
    public void onHttpMethod(String method) {
        exchange.onHttpMethod(method);
    }

    /** Notes a sub-resource locator on the way to the resource method. */
    public void onLocator(Class<?> type, Method locator) {
        guard("reading a locator", () -> exchange.onLocator(endpoint(type, locator)));
    }

    /** Notes the resource method, and the path templates that lead to it from the server's root, outermost first. */
    public void onMatch(Class<?> type, Method method, List<String> templates) {
        guard(
                "reading a resource method",
                () -> exchange.onMatch(
                        endpoint(type, method), exchange.http().routes().of(templates)));
    }

    /**
     * Notes what a GraphQL or gRPC request asks for, which then is the record's action.
     *
     * @param grpcStatus the name of the status code, once a gRPC call has one
     */
    public void onProcedure(String action, @Nullable String grpcStatus) {
        exchange.onProcedure(action, grpcStatus);
    }

    /** Notes that a field stands in a body under another name, which must be hidden if its own is. */
    public void onAlias(String alias, String name) {
        guard("reading an alias", () -> exchange.onAlias(alias, name));
    }

    /** Adds a decoded message to a binary body, as a line of JSON. The size is the message's own, as it was sent. */
    public void onMessage(BodyTap body, Object message, int size) {
        guard("reading a message", () -> exchange.onMessage(body.copy, message, size));
    }

    /** Notes that whatever runs from now on only renders the container's error page. */
    public void onErrorPage() {
        exchange.onErrorPage();
    }

    /** Notes the container's principal as the user for now, until an inner layer may {@link #identify} another. */
    public void presume(Supplier<@Nullable Principal> principal) {
        guard("reading the principal", () -> exchange.presume(principal.get()));
    }

    /** Notes the same with the roles that the container grants, which the user keeps under that name. */
    public void presume(Principal principal, Collection<String> roles) {
        guard("reading the principal", () -> exchange.presume(principal, roles));
    }

    /** Works out the user, unless that is known. The supplier is called at once, or not at all. */
    public void identify(Supplier<@Nullable Principal> principal) {
        guard("reading the principal", () -> exchange.identify(principal));
    }

    /** Returns the place to report this request's logins and logouts. */
    public Logins logins() {
        return new Logins(this);
    }

    /** Notes the status, 401 or 403, that the response stands for in a protocol that sends its refusals with 200. */
    public void onRefusalStatus(int status) {
        exchange.onRefusalStatus(status);
    }

    /**
     * Writes the start record if one is due, and waits for the disk if it is durable.
     *
     * @return null if the work may begin, or else the reply to give in its place
     */
    public @Nullable Problem admit() {
        return StartGates.pass(exchange);
    }

    /** Admits without blocking an event loop. Only on one is the result incomplete; it then completes on that loop. */
    public CompletableFuture<@Nullable Problem> admit(Supplier<Executor> eventLoop) {
        return StartGates.pass(exchange, eventLoop);
    }

    /** Notes an exception, mapped or not. The first one counts. */
    public void onFailure(Throwable thrown) {
        exchange.onFailure(thrown);
    }

    /** Notes the response's entity and its declared type, either of which may mark properties as masked. */
    public void onResponseEntity(@Nullable Object entity, @Nullable Type declared) {
        exchange.onResponseEntity(entity, declared);
    }

    /** Notes that the response is sent piece by piece, for as long as the application likes. */
    public void onStreaming() {
        exchange.onStreaming();
    }

    /** Notes that a response begins, in place of any earlier one, and returns the tap for its body. */
    public BodyTap onResponseStart(int status, HeaderSource headers) {
        try {
            return new BodyTap(exchange.onResponseStart(status, Trail.copy(headers)));
        } catch (Throwable e) {
            exchange.recorder().contained("reading a response", e);
            return BodyTap.idle();
        }
    }

    /** Returns a stream that passes each byte to the tap, and reports a failure as {@link #onWriteFailure} does. */
    public OutputStream wrapResponse(OutputStream target, BodyTap body) {
        return new CopyingOutputStream(target, body.copy, failure -> {
            if (failure != null) {
                exchange.onWriteFailure();
            }
        });
    }

    /** Notes that the response could not be written, which usually means that the client has left. */
    public void onWriteFailure() {
        exchange.onWriteFailure();
    }

    public boolean hasFailed() {
        return exchange.hasFailed();
    }

    public boolean hasWriteFailed() {
        return exchange.hasWriteFailed();
    }

    /** Corrects the status and headers of the response that has begun. */
    public void onResponseCommitted(int status, HeaderSource headers) {
        guard("reading a response", () -> exchange.onResponseCommitted(status, Trail.copy(headers)));
    }

    /** Says that the end will be reported through an object. If that is collected first, the end is unobserved. */
    public void endsThrough(Object ender) {
        exchange.endsThrough(ender);
    }

    /** Ends the exchange and writes its record. Only the first end counts. */
    public void end() {
        if (exchange.hasWriteFailed()) {
            exchange.endBroken();
        } else {
            exchange.end();
        }
    }

    /** Ends as {@link #end} does, on a server that completes its streams when it stops, as if they were whole. */
    public void endUnlessCutByExit() {
        if (exchange.isStreamed() && JvmExit.isUnderWay()) {
            exchange.giveUp(Interruption.SHUTDOWN);
        } else {
            end();
        }
    }

    /** Ends an exchange whose connection the server itself has cut, unless that only follows the client's leaving. */
    public void abort() {
        if (exchange.hasWriteFailed()) {
            exchange.endBroken();
        } else {
            exchange.giveUp(Interruption.ABORTED);
        }
    }

    private Endpoint endpoint(Class<?> type, Method method) {
        return exchange.http().endpoint(OperationKind.HTTP, type, method);
    }
}
