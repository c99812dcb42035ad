package dev.counterfoil.test;

import static dev.counterfoil.test.ExpectedRecord.action;
import static dev.counterfoil.test.ExpectedRecord.anyAction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditContext;
import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class AuditTrailTest {
    @RegisterExtension
    static final AuditTrail TRAIL = new AuditTrail();

    @RegisterExtension
    final AuditTrail impatient = new AuditTrail(Duration.ofMillis(50));

    @Test
    void saysThatCounterfoilIsOff() {
        try (Counterfoil off =
                Counterfoil.builder().set("counterfoil.enabled", "false").build()) {
            off.context().event("letter.sent", null);

            assertThatThrownBy(() -> impatient.assertRecorded(anyAction())).hasMessageContaining("is not running");
            assertThatThrownBy(() -> TRAIL.assertNotRecorded(anyAction())).hasMessageContaining("is not running");
        }
    }

    @Test
    void keepsTheRecordsOfACounterfoilThatHasStopped() {
        try (Counterfoil counterfoil = Counterfoil.builder().build()) {
            counterfoil.context().event("letter.sent", null);
        }

        assertThat(TRAIL.records()).hasSize(1);
    }

    @Test
    void vouchesForNothingWhenRecordsWereLost() {
        AuditSink rejecting = new AuditSink() {
            @Override
            public String name() {
                return "rejecting";
            }

            @Override
            public void write(List<AuditRecord> records) throws RejectedException {
                throw new RejectedException("too large", null);
            }
        };
        try (Counterfoil counterfoil = Counterfoil.builder().sink(rejecting).build()) {
            counterfoil.context().event("letter.sent", null);

            assertThatThrownBy(TRAIL::records).hasMessageContaining("records were dropped");
        }
    }

    @Test
    void explainsItsOwnMisuse() {
        assertThatIllegalStateException()
                .isThrownBy(new AuditTrail()::records)
                .withMessageContaining("@RegisterExtension");
        assertThatIllegalArgumentException().isThrownBy(() -> new AuditTrail(Duration.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> TRAIL.assertNowhere("plum", " "));
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class WithOneCounterfoilForAllTests {
        private Counterfoil counterfoil;
        private AuditContext audit;

        @BeforeAll
        void start(@TempDir Path journal) {
            counterfoil = Counterfoil.builder()
                    .set("counterfoil.sinks", "journal")
                    .set("counterfoil.journal.dir", journal.toString())
                    .build();
            audit = counterfoil.context();
        }

        @AfterAll
        void stop() {
            counterfoil.close();
        }

        @RepeatedTest(3)
        void startsEachTestEmpty() {
            assertThat(TRAIL.records()).isEmpty();

            audit.event("letter.sent", null);
        }

        @Test
        void waitsForARecordThatComesLater() throws InterruptedException {
            Thread sender = Threads.onceThisOneWaits(() -> audit.event("letter.sent", Map.of("pages", 2)));

            assertThat(TRAIL.assertRecorded(action("letter.sent")).field("counterfoil.details.pages"))
                    .contains("2");
            sender.join();
        }

        @Test
        void printsTheNearestMissAndTheRecords() {
            audit.event("letter.lost", null);
            audit.change("customer.moved", Map.of("city", "Oslo"), Map.of("city", "Bergen"));
            List<AuditRecord> records = TRAIL.records();

            assertThatThrownBy(() -> impatient.assertRecorded(
                            action("customer.moved").user("ada").change("/city", "Oslo", "Bergen")))
                    .isInstanceOf(AssertionError.class)
                    .hasMessage("""
                            No record has event.action = customer.moved, user.name = ada, \
                            counterfoil.changes with /city from Oslo to Bergen after 50 ms.
                            In the nearest record, user.name is absent.
                            Records (2):
                              %s
                              %s""", records.get(0).json(), records.get(1).json());
        }

        @Test
        void failsForAnUnwantedRecord() {
            audit.event("letter.sent", null);

            TRAIL.assertNotRecorded(action("letter.lost"));
            assertThatThrownBy(() -> TRAIL.assertNotRecorded(action("letter.sent")))
                    .hasMessageContaining("\"action\":\"letter.sent\"");
        }

        @Test
        void namesTheFieldThatHoldsASecret() {
            audit.event("letter.sent", Map.of("password", "correct-horse", "note", "plum jam"));

            TRAIL.assertNowhere("correct-horse");
            assertThatThrownBy(() -> TRAIL.assertNowhere("correct-horse", "plum"))
                    .hasMessageStartingWith("Secret 2 of 2 is in counterfoil.details.note.");
        }

        @Test
        void takesAnEmptyTrailForNoProof() {
            assertThatThrownBy(() -> TRAIL.assertNowhere("plum")).hasMessageContaining("There is no record");
        }
    }
}
