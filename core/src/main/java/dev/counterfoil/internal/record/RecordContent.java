package dev.counterfoil.internal.record;

import dev.counterfoil.internal.mask.Masker;
import org.jspecify.annotations.Nullable;

/** What sets one kind of record apart. */
public sealed interface RecordContent {

    /** Returns about how many bytes of memory it holds. */
    long weight();

    /** Returns the masker that knows the names which the method adds. */
    Masker masker();

    /**
     * Where an exchange came from and went to.
     *
     * @param method the HTTP method that ran, which a filter may have changed
     * @param pathTemplate what the path is masked by: the route or, without one, a route with a secret that fits it
     * @param redirected the last request of an outgoing exchange that was redirected
     */
    record Routing(
            String method,
            @Nullable String route,
            @Nullable String pathTemplate,
            @Nullable String clientIp,
            @Nullable RequestHead redirected,
            @Nullable RemoteProcedure procedure) {

        /** Creates the routing of an exchange that is no remote procedure's. */
        public Routing(
                String method,
                @Nullable String route,
                @Nullable String pathTemplate,
                @Nullable String clientIp,
                @Nullable RequestHead redirected) {
            this(method, route, pathTemplate, clientIp, redirected, null);
        }
    }

    /**
     * What a GraphQL or gRPC request asks for, which its method and route do not show.
     *
     * @param action stands in place of the method and route
     * @param grpcStatus the name of the status code, once a gRPC call has one
     */
    record RemoteProcedure(String action, @Nullable String grpcStatus) {}

    /**
     * An exchange, not yet masked.
     *
     * @param status 0 if there was no response
     */
    record Http(
            RequestHead request,
            Routing routing,
            @Nullable CapturedBody requestBody,
            int status,
            @Nullable Headers responseHeaders,
            @Nullable CapturedBody responseBody,
            Masker masker)
            implements RecordContent {

        @Override
        public long weight() {
            return Draft.weigh(request.path())
                    + Draft.weigh(request.query())
                    + request.headers().weight()
                    + (responseHeaders == null ? 0 : responseHeaders.weight())
                    + (requestBody == null ? 0 : requestBody.bytes().length)
                    + (responseBody == null ? 0 : responseBody.bytes().length);
        }
    }

    /** A call, with its masked snapshots. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over, and never compared.
    record Invocation(MessageTemplates templates, byte @Nullable [] arguments, byte @Nullable [] result, Masker masker)
            implements RecordContent {

        @Override
        public long weight() {
            return (arguments == null ? 0L : arguments.length) + (result == null ? 0 : result.length);
        }
    }

    /** An event of the application's own or an entity's change, with its masked details or changes. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over, and never compared.
    record Event(String action, byte @Nullable [] details, byte @Nullable [] changes, Masker masker)
            implements RecordContent {

        @Override
        public long weight() {
            return Draft.weigh(action)
                    + (details == null ? 0 : details.length)
                    + (changes == null ? 0 : changes.length);
        }
    }
}
