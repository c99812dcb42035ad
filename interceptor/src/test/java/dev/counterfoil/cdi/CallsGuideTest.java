package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditPart;
import dev.counterfoil.Masked;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/guides/calls.md. */
@EnableWeld
class CallsGuideTest {
    @WeldSetup
    final WeldInitiator weld = WeldFixture.with(Bank.class);

    @Inject
    WeldFixture container;

    @Inject
    Bank bank;

    public record Receipt(int number) {}

    @ApplicationScoped
    public static class Bank {
        @Audited(value = "account.transfer", target = "account/${from}")
        public Receipt transfer(String from, String to, int amount, @Masked String reference) {
            return new Receipt(7);
        }

        @Audited(omit = AuditPart.RESULT)
        public String statement(String account) {
            return "Opening balance 12";
        }
    }

    @Test
    void aTransferIsRecordedAsThePageShows() throws IOException {
        bank.transfer("A-1", "B-2", 40, "Rent for May");

        assertThat(Files.readString(Path.of("../docs/guides/calls.md")))
                .contains(
                        "\"action\":\"" + only("event.action") + "\"",
                        "\"target\":\"" + only("counterfoil.target") + "\"",
                        "\"arguments\":" + only("counterfoil.arguments"),
                        "\"result\":" + only("counterfoil.result"));
    }

    @Test
    void aStatementsResultIsLeftOut() {
        bank.statement("A-1");

        assertThat(only("counterfoil")).contains("A-1").doesNotContain("balance");
    }

    private String only(String field) {
        List<String> values = container.calls(field);
        assertThat(values).hasSize(1);
        return values.get(0);
    }
}
