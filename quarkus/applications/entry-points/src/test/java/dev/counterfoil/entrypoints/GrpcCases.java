package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.entrypoints.stubs.MutinyTillsGrpc;
import dev.counterfoil.entrypoints.stubs.SafesGrpc;
import dev.counterfoil.entrypoints.stubs.Shift;
import dev.counterfoil.entrypoints.stubs.TillsGrpc;
import io.smallrye.mutiny.Multi;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** gRPC, unary and streaming, on whichever server it runs. */
interface GrpcCases extends GrpcCaller {
    Shift SHIFT = Shift.newBuilder().setTill("front").setPassword(SECRET).build();
    String MASKED_SHIFT = "{\"till\":\"front\",\"password\":\"***\"}";

    @Test
    default void recordsAUnaryCallWithItsMessagesUserAndCalls() {
        String id = call(channel -> TillsGrpc.newBlockingStub(channel).open(SHIFT));

        AuditRecord record = app().exchange(id);
        assertThat(fields(
                        record, "event.action", "event.outcome", "counterfoil.grpc_status", "user.name", "user.roles"))
                .containsExactly("shop.Tills/Open", "success", "OK", "clerk", STAFF);
        assertThat(fields(record, "http.request.body.content", "http.response.body.content", "http.request.body.bytes"))
                .containsExactly(
                        MASKED_SHIFT, "{\"text\":\"took front\"}", Integer.toString(SHIFT.getSerializedSize()));
        assertThat(fields(record, "client.ip", "code.function.name"))
                .containsExactly("127.0.0.1", TillService.class.getName() + ".open");
        assertThat(fields(
                        app().call(id, "TillService.open"),
                        "counterfoil.parent",
                        "user.name",
                        "counterfoil.arguments.shift"))
                .containsExactly(record.id(), "clerk", MASKED_SHIFT);
    }

    @Test
    default void failsACallThatEndsInPermissionDenied() {
        String id = call(channel -> assertThatThrownBy(
                        () -> TillsGrpc.newBlockingStub(channel).empty(SHIFT))
                .hasMessageContaining("PERMISSION_DENIED"));

        assertThat(fields(app().exchange(id), "event.outcome", "counterfoil.grpc_status", "error.message"))
                .containsExactly("failure", "PERMISSION_DENIED", "PERMISSION_DENIED: Not with ***");
    }

    @Test
    default void failsACallWhoseServiceThrows() {
        String id = call(channel -> assertThatThrownBy(
                        () -> SafesGrpc.newBlockingStub(channel).lock(SHIFT))
                .hasMessageContaining("UNKNOWN"));

        assertThat(fields(app().exchange(id), "event.outcome", "counterfoil.grpc_status", "code.function.name"))
                .containsExactly("failure", "UNKNOWN", SafeService.class.getName() + ".lock");
        assertThat(app().call(id, "SafeService.lock").field("error.message")).contains("jammed");
    }

    @Test
    default void startsADurableBlockingCallAfterItsStartRecord() {
        String id = call(channel -> assertThat(
                        TillsGrpc.newBlockingStub(channel).close(SHIFT).getText())
                .isEqualTo("took front"));

        AuditRecord record = app().exchange(id);
        assertThat(app().starts(id))
                .map(start -> fields(start, "counterfoil.end_id"))
                .containsExactly(List.of(record.id()));
        assertThat(app().call(id, "TillService.close").field("counterfoil.parent"))
                .contains(record.id());
    }

    @ParameterizedTest
    @CsvSource({"2, complete", "1000, truncated"})
    default void recordsTheMessagesOfAStreamWithinTheLimit(int count, String state) {
        String id = call(channel -> assertThat(MutinyTillsGrpc.newMutinyStub(channel)
                        .count(Multi.createFrom().range(0, count).map(each -> SHIFT))
                        .collect()
                        .asList()
                        .await()
                        .atMost(Duration.ofMinutes(3)))
                .hasSize(count));

        AuditRecord record = app().exchange(id);
        assertThat(fields(record, "event.outcome", "counterfoil.request_body", "http.request.body.bytes"))
                .containsExactly("success", state, Integer.toString(count * SHIFT.getSerializedSize()));
        assertThat(record.field("http.request.body.content").orElseThrow())
                .startsWith(MASKED_SHIFT + "\n" + MASKED_SHIFT)
                .hasSizeLessThan(17_000);
        assertThat(record.field("http.response.body.content").orElseThrow()).startsWith("{\"text\":\"front\"}\n");
    }

    @Test
    default void recordsAClientThatLeavesAStream() {
        String id =
                call(channel -> TillsGrpc.newBlockingStub(channel).watch(SHIFT).next());

        assertThat(fields(app().exchange(id), "event.outcome", "counterfoil.ending", "http.response.body.content"))
                .containsExactly("unknown", "client_left", "{\"text\":\"took front\"}");
    }
}
