package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.entrypoints.stubs.Shift;
import dev.counterfoil.entrypoints.stubs.TillState;
import dev.counterfoil.entrypoints.stubs.TillsGrpc;
import dev.counterfoil.harness.QuarkusApplication;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.stub.ClientCalls;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Every entry point, with gRPC on the HTTP server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EntryPointsIT
        implements RestCases, RouteCases, LoginCases, GraphQlCases, GrpcCases, WebSocketCases, TriggerCases {
    private QuarkusApplication app;

    @BeforeAll
    void start() throws Exception {
        app = new QuarkusApplication("shared-server", Map.of());
    }

    @AfterAll
    void stop() {
        app.close();
        List<AuditRecord> trail = app.journal().find(record -> true);

        assertThat(trail).noneMatch(having("counterfoil.ending", "shutdown"));
        assertThat(trail)
                .as("generated stubs")
                .noneMatch(record -> record.json().matches(".*(\\.stubs\\.|bindService).*"));
        assertThat(trail.stream().map(record -> record.field("event.action").orElseThrow()))
                .as("a call from @PreDestroy comes before the one stop")
                .containsOnlyOnce("counterfoil.start", "counterfoil.stop")
                .containsSubsequence("Account.farewell", "counterfoil.stop");
    }

    @Override
    public QuarkusApplication app() {
        return app;
    }

    @Test
    void failsAGrpcCallToAnUnknownMethod() {
        MethodDescriptor<Shift, TillState> unknown = TillsGrpc.getOpenMethod().toBuilder()
                .setFullMethodName("shop.Tills/Steal")
                .build();

        String id = call(channel -> assertThatThrownBy(
                        () -> ClientCalls.blockingUnaryCall(channel, unknown, CallOptions.DEFAULT, SHIFT))
                .hasMessageContaining("UNIMPLEMENTED"));

        assertThat(app.exchange(id).field("event.outcome")).contains("failure");
    }

    @Override
    public int grpcPort() {
        return app.server().port();
    }
}
