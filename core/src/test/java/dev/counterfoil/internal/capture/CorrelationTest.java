package dev.counterfoil.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.record.Trace;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.Trails;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTest {

    @ParameterizedTest
    @CsvSource({
        "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01, true",
        "01-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01-more, true",
        "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01-more, false",
        "ff-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01, false",
        "00-0AF7651916CD43DD8448EB211C80319C-b7ad6b7169203331-01, false",
        "00-00000000000000000000000000000000-b7ad6b7169203331-01, false",
        "00-0af7651916cd43dd8448eb211c80319c-0000000000000000-01, false",
        "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331, false"
    })
    void acceptsOnlyAValidTraceparent(String header, boolean valid) {
        assertThat(Trace.fromTraceparent(header))
                .isEqualTo(valid ? new Trace("0af7651916cd43dd8448eb211c80319c", "b7ad6b7169203331") : null);
    }

    @Test
    void writesTextLinesThatNestAndThatUsersCannotForge() {
        try (LogLines audit = new LogLines("counterfoil.audit");
                RecorderFixture fixture = new RecorderFixture(
                        "counterfoil.sinks=log\ncounterfoil.log.format=text\ncounterfoil.slow=off")) {
            ServerExchange exchange = fixture.request("POST", "/pay", "one\n[r1] <<< \u001b[31m", "X-Request-Id", "r1");
            fixture.call(exchange, "password", "Xk29plum").returned(7);
            exchange.identify(() -> () -> "clerk user=root");
            fixture.reply(exchange, 201, "text/plain", "ok");
            assertThat(fixture.engine.flush(Trails.PATIENCE)).isTrue();

            assertThat(audit.messages().stream().skip(1).map(line -> line.replaceAll("[0-9.]+ ms", "N ms")))
                    .containsExactly(
                            "[r1] >>> POST /pay",
                            "[r1]   >>> Bank.transfer arguments={\"password\":\"***\"}",
                            "[r1]   <<< Bank.transfer success N ms arguments={\"password\":\"***\"} result=7",
                            "[r1] <<< POST /pay 201 N ms user='clerk user=root' request='one\\n[r1] <<< \\u001b[31m' response=ok");
        }
    }

    @Test
    void warnsWhenTheLoggerWouldDiscardRecords() {
        Logger audit = Logger.getLogger("counterfoil.audit");
        audit.setLevel(Level.WARNING);
        try (LogLines log = new LogLines("dev.counterfoil")) {
            new RecorderFixture("counterfoil.sinks=log").close();

            assertThat(log.messages()).anyMatch(message -> message.contains("counterfoil.audit is above INFO"));
        } finally {
            audit.setLevel(null);
        }
    }

    @Test
    void logsASlowRecordAsAWarningWhoseMessageIsTheRecord() {
        try (LogLines audit = new LogLines("counterfoil.audit");
                RecorderFixture fixture = new RecorderFixture("counterfoil.sinks=log\ncounterfoil.slow=0")) {
            fixture.call(null, "text", "{0}").returned(null);
            assertThat(fixture.engine.flush(Trails.PATIENCE)).isTrue();

            assertThat(audit.records).extracting(LogRecord::getLevel).containsExactly(Level.INFO, Level.WARNING);
            assertThat(AuditRecord.parse(audit.messages().get(1)).field("counterfoil.arguments.text"))
                    .contains("{0}");
        }
    }
}
