package dev.counterfoil.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.record.Trace;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.Trails;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Forwarded-For | 203.0.113.9 | 192.0.2.1                                   | 203.0.113.9
            X-Forwarded-For | 10.0.0.1    | 192.0.2.1                                   | 192.0.2.1
            X-Forwarded-For | 10.0.0.1    | 192.0.2.66, 192.0.2.1, 10.9.9.9             | 192.0.2.1
            X-Forwarded-For | 10.0.0.1    | 10.0.0.3,10.0.0.2                           | 10.0.0.3
            X-Forwarded-For | 10.0.0.1    | 192.0.2.1:4711                              | 192.0.2.1
            X-Forwarded-For | 10.0.0.1    | 192.0.2.1, localhost                        | 10.0.0.1
            X-Forwarded-For | 10.0.0.1    | 192.0.2.256                                 | 10.0.0.1
            X-Forwarded-For | 10.0.0.1    | ''                                          | 10.0.0.1
            X-Forwarded-For | 172.31.0.1  | 192.0.2.1, 172.32.0.1                       | 172.32.0.1
            X-Forwarded-For | fd00::5%eth0 | 2001:DB8:0:0:0:0:0:1                       | 2001:db8::1
            X-Forwarded-For | ::ffff:10.0.0.1 | [2001:db8::]:443                        | 2001:db8::
            X-Forwarded-For | 0:0:0:0:0:0:0:1 | 192.0.2.1                               | ::1
            X-Forwarded-For | 10.0.0.1    | 1:::2                                       | 10.0.0.1
            Forwarded       | 10.0.0.1    | for=192.0.2.66, For="[2001:db8::7]:80";proto=https | 2001:db8::7
            Forwarded       | 10.0.0.1    | for=192.0.2.66, by=10.0.0.1;for=_hidden     | 10.0.0.1
            X-Real-IP       | 10.0.0.1    | 192.0.2.1                                   | 192.0.2.1
            """)
    void findsTheLastUntrustedHop(String header, String peer, String value, String client) {
        ClientAddresses addresses = new ClientAddresses(Settings.of(Map.of(
                "counterfoil.http.trusted-proxies",
                "10.0.0.0/8, 172.16.0.0/12, fd00::/8",
                "counterfoil.http.forwarded-header",
                header)));

        assertThat(addresses.resolve(peer, RecorderFixture.headers(header, value, "True-Client-IP", "198.51.100.1")))
                .isEqualTo(client);
    }

    @Test
    void believesNoHeaderByDefault() {
        assertThat(new ClientAddresses(Settings.of(Map.of()))
                        .resolve("127.0.0.1", RecorderFixture.headers("X-Forwarded-For", "192.0.2.1")))
                .isEqualTo("127.0.0.1");
    }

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
                RecorderFixture stage = new RecorderFixture(
                        "counterfoil.sinks=log\ncounterfoil.log.format=text\ncounterfoil.slow=off")) {
            ServerExchange exchange = stage.request("POST", "/pay", "one\n[r1] <<< \u001b[31m", "X-Request-Id", "r1");
            stage.call(exchange, "password", "Xk29plum").returned(7);
            exchange.identify(() -> () -> "clerk user=root");
            stage.reply(exchange, 201, "text/plain", "ok");
            assertThat(stage.engine.flush(Trails.PATIENCE)).isTrue();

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
                RecorderFixture stage = new RecorderFixture("counterfoil.sinks=log\ncounterfoil.slow=0")) {
            stage.call(null, "text", "{0}").returned(null);
            assertThat(stage.engine.flush(Trails.PATIENCE)).isTrue();

            assertThat(audit.records).extracting(LogRecord::getLevel).containsExactly(Level.INFO, Level.WARNING);
            assertThat(AuditRecord.parse(audit.messages().get(1)).field("counterfoil.arguments.text"))
                    .contains("{0}");
        }
    }
}
