package dev.counterfoil.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.capture.call.CallRecorder;
import dev.counterfoil.internal.capture.call.CallSite;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.BodyCopy;
import dev.counterfoil.internal.capture.http.EndpointReader;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.internal.snapshot.Snapshots;
import dev.counterfoil.testing.MemorySink;
import dev.counterfoil.testing.Trails;
import java.util.List;

/** A running trail, on which a test plays the adapters' parts. */
final class RecorderFixture implements AutoCloseable {
    final MemorySink sink = new MemorySink("memory");
    final Engine engine;
    final HttpRecorder http;
    final CallRecorder calls;

    RecorderFixture(String properties) {
        engine = (Engine) Trails.with(properties).sink(sink).build();
        http = engine.http().orElseThrow();
        calls = engine.calls().orElseThrow();
    }

    static Headers headers(String... namesAndValues) {
        Headers headers = new Headers();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            headers.add(namesAndValues[i], namesAndValues[i + 1]);
        }
        return headers;
    }

    /** Begins a request that reaches {@code Shop.serve}, and reads its body. */
    ServerExchange request(String method, String path, String body, String... headers) {
        ServerExchange exchange = http.serve(new RequestHead(method, path, null, headers(headers), null));
        exchange.onMatch(
                http.endpoint(
                        OperationKind.HTTP,
                        new EndpointReader.Description(
                                new MethodRef("com.shop.Shop", "serve"),
                                MaskedFields.NONE,
                                MaskedFields.NONE,
                                Adjustment.NONE,
                                false)),
                path);
        exchange.admit().await();
        write(body, exchange.requestBody());
        return exchange;
    }

    void reply(ServerExchange exchange, int status, String type, String body) {
        write(body, exchange.onResponseStart(status, headers("Content-Type", type)));
        exchange.end();
    }

    /** Begins a call of {@code Bank.transfer} with one argument. */
    Call call(Operation parent, String name, Object value) {
        MethodRef code = new MethodRef("com.shop.Bank", "transfer");
        MessageTemplates wording = MessageTemplates.of(code.shortName());
        CallSite site = calls.site(
                code, List.of(new Snapshots.Parameter(name, false)), false, wording, List.of(), Adjustment.NONE);
        Scope scope = Scope.enter(parent);
        try {
            Call call = calls.begin(site, new Object[] {value}, false);
            if (call != null) {
                call.admit().await();
            }
            return call;
        } finally {
            scope.close();
        }
    }

    List<String> fields(String kind, String field) {
        assertThat(engine.flush(Trails.PATIENCE)).isTrue();
        return sink.fields(kind, field);
    }

    @Override
    public void close() {
        engine.close();
    }

    private static void write(String text, BodyCopy copy) {
        byte[] bytes = text.getBytes(UTF_8);
        copy.add(bytes, 0, bytes.length);
        copy.finish();
    }
}
