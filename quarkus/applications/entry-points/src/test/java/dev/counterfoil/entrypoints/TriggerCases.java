package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.JournalView.having;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.QuarkusApplication.Visit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages and jobs, which enter without a request. */
interface TriggerCases extends EntryPointCases {

    @ParameterizedTest
    @CsvSource({"whole, ack, success, -", "broken, nack, failure, Damaged", "lost, nack, failure, Missing"})
    default void endsAMessageWithItsAcknowledgement(String item, String answer, String outcome, String reason)
            throws Exception {
        Visit visit = app().send("POST", "/counter/parcels/" + item);

        AuditRecord message = app().journal().await(having("counterfoil.arguments.parcel.item", item));
        assertThat(visit.reply().body()).isEqualTo(answer);
        assertThat(fields(
                        message,
                        "event.outcome",
                        "error.message",
                        "counterfoil.target",
                        "counterfoil.arguments.parcel.pin"))
                .containsExactly(outcome, reason, "channel/parcels", "***");
        assertIsAnEntryPointWithOneCall(message);
    }

    @Test
    default void startsADurableConsumerAfterItsStartRecord() {
        AuditRecord message = app().journal()
                .await(having("event.action", "Deliveries.reprice").and(having("event.outcome", "success")));

        assertThat(fields(message, "counterfoil.target", "counterfoil.arguments.price"))
                .containsExactly("channel/prices", "7");
        assertThat(app().starts(message.field("http.request.id").orElseThrow())).hasSize(1);
    }

    @Test
    default void namesAJob() {
        AuditRecord job = app().journal().await(having("event.action", "Stocktake.count"));

        assertThat(fields(job, "event.outcome", "counterfoil.target")).containsExactly("success", "job/stocktake");
        assertIsAnEntryPointWithOneCall(job);
    }

    private void assertIsAnEntryPointWithOneCall(AuditRecord entry) {
        assertThat(entry.field("counterfoil.parent")).isEmpty();
        assertThat(app().journal().find(having("counterfoil.parent", entry.id())))
                .map(call -> fields(call, "event.action", "http.request.id"))
                .containsExactly(
                        List.of("Stockroom.take", entry.field("http.request.id").orElseThrow()));
    }
}
