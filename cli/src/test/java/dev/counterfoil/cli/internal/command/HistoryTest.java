package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final RecordBuilder signUp =
            RecordBuilder.http("r1", "POST", "/customers", 201).with("user.name", "ada");
    private final RecordBuilder move =
            RecordBuilder.http("r2", "PUT", "/customers/17", 200).with("user.name", "bob");
    private final RecordBuilder insert = RecordBuilder.change(
                    "insert",
                    "Customer.insert",
                    "Customer/17",
                    "[{'path':'/city','after':'Oslo'},{'path':'/credit','after':null}]",
                    signUp)
            .at(1000);
    private final RecordBuilder update = RecordBuilder.change(
                    "update",
                    "Customer.update",
                    "Customer/17",
                    "[{'path':'/city','before':'Oslo','after':'Bergen'}]",
                    move)
            .at(2000);
    private final RecordBuilder undone = RecordBuilder.change(
                    "undone", "Customer.update", "Customer/17", "[{'path':'/credit','before':null,'after':1.10}]", move)
            .at(3000)
            .with("counterfoil.transaction", "rolled_back");

    @Test
    void listsEachFieldOfOneTargetInTheOrderOfTime() {
        RecordBuilder other = RecordBuilder.change("other", "Customer.delete", "Customer/170", "[]", move);
        RecordBuilder read =
                RecordBuilder.call("read", "Customers.find", move).with("counterfoil.target", "Customer/17");

        assertThat(Run.on(List.of(insert, undone, other, update, update, read, move), "history", "-", "Customer/17"))
                .isEqualTo(new Run(0, """
                    TIME (UTC)               USER  ACTION                         FIELD    BEFORE  AFTER     REQUEST
                    2026-03-01 12:00:01.000  ada   Customer.insert                /city            "Oslo"    r1
                    2026-03-01 12:00:01.000  ada   Customer.insert                /credit          null      r1
                    2026-03-01 12:00:02.000  bob   Customer.update                /city    "Oslo"  "Bergen"  r2
                    2026-03-01 12:00:03.000  bob   Customer.update (rolled back)  /credit  null    1.10      r2
                    """, ""));
    }

    @Test
    void pointsToTheChangesWhoseIdIsHidden() {
        List<RecordBuilder> trail = List.of(
                RecordBuilder.change("s", "Session.update", "Session/***", "[{'path':'/hits','after':2}]", move),
                RecordBuilder.change("k", "ApiKey.delete", "ApiKey/***", "[]", move));

        assertThat(Run.on(trail, "history", "-", "Session/9f0a").err())
                .contains("hidden in 1 change, so Session/9f0a may be among them. Ask for 'Session/***'");
        Run asked = Run.on(trail, "history", "-", "Session/***");
        assertThat(asked.out()).contains("/hits");
        assertThat(asked.err()).isEmpty();
    }

    @Test
    void keepsTypesAndDigitsInJson() {
        assertThat(Run.on(List.of(undone), "history", "-", "Customer/17", "-o", "json")
                        .out())
                .isEqualTo("""
            {"timestamp":"2026-03-01T12:00:03.000000Z","user":"bob","action":"Customer.update","target":"Customer/17",\
            "path":"/credit","before":null,"after":1.10,"transaction":"rolled_back","request_id":"r2","event_id":"undone"}
            """);
    }

    @Test
    void givesASpreadsheetNoFormula() {
        update.withJson("counterfoil.changes", "[{\"path\":\"/city\",\"before\":\"a,b\",\"after\":\"=1+1\"}]");

        assertThat(Run.on(List.of(update), "history", "-", "Customer/17", "-o", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "timestamp,user,action,target,path,before,after,transaction,statement,count,request_id,event_id",
                        "2026-03-01T12:00:02.000000Z,bob,Customer.update,Customer/17,/city,\"a,b\",'=1+1,committed,,,r2,update");
    }

    @Test
    void includesTheChangesThatAnApplicationReportedAsEvents() {
        RecordBuilder event = new RecordBuilder("event", "event", "customer.renamed")
                .with("counterfoil.target", "Customer/17")
                .withJson("counterfoil.changes", "[{\"path\":\"\",\"before\":\"A\",\"after\":\"B\\u001b[2J\"}]");

        assertThat(Run.on(List.of(event), "history", "-", "Customer/17").out())
                .contains("customer.renamed  (whole value)  \"A\"     \"B\\u001b[2J\"");
    }

    @Test
    void showsADurableChangeOnceAndOneWithoutAnOutcomeAsUnknown() {
        Run run = Run.on(List.of(update.start(), undone.start(), undone), "history", "-", "Customer/17", "-o", "json");

        assertThat(run.values("path")).containsExactly("/city", "/credit");
        assertThat(run.values("transaction")).containsExactly("unknown", "rolled_back");
    }

    @Test
    void takesTheOutcomeOfALargeTransactionFromItsLaterRecord() {
        undone.outcomeLater("committed", move);
        List<RecordBuilder> records = List.of(
                insert,
                insert.outcomeLater("committed", signUp),
                update,
                update.outcomeLater("rolled_back", move),
                undone);

        assertThat(Run.on(records, "history", "-", "Customer/17", "--kind=change", "-o", "json")
                        .values("transaction"))
                .containsExactly("committed", "committed", "rolled_back", "unknown");
        assertThat(Run.on(records, "show", "-", "r2").out())
                .contains("Customer.update Customer/17  rolled back", "Customer.update Customer/17  unknown");
    }

    @Test
    void includesTheBulkStatementsThatMayHaveChangedTheTarget() {
        List<RecordBuilder> records = List.of(
                bulk("early", "Customer", 3).at(0),
                insert,
                bulk("none", "Customer", 0),
                bulk("orders", "Order", 3),
                bulk("late", "Customer", 3));

        assertThat(Run.on(records, "history", "-", "Customer/17", "-o", "json").values("event_id"))
                .containsExactly("insert", "insert", "late");
        Run table = Run.on(records, "history", "-", "Customer/17");
        assertThat(table.out()).containsPattern("Customer.bulk +\\(rows: 3\\) +update Customer set credit = 0");
        assertThat(table.err()).contains("Customer/17 may be among them");
    }

    @Test
    void shortensLongValuesUnlessAskedNotTo() {
        String value = "x".repeat(200);
        update.withJson("counterfoil.changes", "[{\"path\":\"/note\",\"after\":\"" + value + "\"}]");

        assertThat(Run.on(List.of(update), "history", "-", "Customer/17").out())
                .contains("x…")
                .doesNotContain(value);
        assertThat(Run.on(List.of(update), "history", "-", "Customer/17", "--full")
                        .out())
                .contains(value);
    }

    @Test
    void takesTheFilters() {
        List<RecordBuilder> records = List.of(insert, update, undone);

        assertThat(Run.on(records, "history", "-", "Customer/17", "--user=bob", "--limit=1", "-o", "json")
                        .values("event_id"))
                .containsExactly("update");
    }

    @Test
    void keepsTheNewestOfTooManyChangesAndSaysSo() {
        String diff = "[{'path':'/photo','after':'" + "x".repeat(3 << 20) + "'}]";
        List<RecordBuilder> records = IntStream.range(0, 12)
                .mapToObj(i ->
                        RecordBuilder.change("c" + i, "Customer.update", "Customer/17", diff, move.request("r" + i)))
                .toList();

        Run run = Run.on(records, "history", "-", "Customer/17");

        assertThat(run.out()).contains("r2\n", "r11\n").doesNotContain("r1\n");
        assertThat(run.err()).contains("Left out: 2 older changes");
    }

    @Test
    void saysWhatMayBeMissing() {
        RecordBuilder gap = new RecordBuilder("gap", "gap", "counterfoil.gap").with("counterfoil.dropped", 4);

        Run run = Run.on(List.of(gap, update), "history", "-", "customer/17");

        assertThat(run.err()).contains("No change to customer/17 was found", "Gaps: 4 records dropped");
        assertThat(Run.of("history", "Customer/17").err()).contains("Give a SOURCE, and then a TARGET");
    }

    private RecordBuilder bulk(String id, String entity, int count) {
        return new RecordBuilder("change", id, entity + ".bulk")
                .under(move)
                .at(5000)
                .with("counterfoil.details.statement", "update " + entity + " set credit = 0")
                .with("counterfoil.details.count", count);
    }
}
