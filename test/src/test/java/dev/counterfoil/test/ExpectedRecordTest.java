package dev.counterfoil.test;

import static dev.counterfoil.test.ExpectedRecord.action;
import static dev.counterfoil.test.ExpectedRecord.anyAction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.counterfoil.AuditRecord;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExpectedRecordTest {
    private static final AuditRecord RECORD = AuditRecord.parse("""
            {"event":{"action":"order.refund","outcome":"failure"},"user":{"name":"ada"},
             "counterfoil":{"target":"order/17","subjects":["customer/1","customer/2"],
               "arguments":{"order":{"id":17,"total":49.00},"day":"MONDAY","note":null,"word":"null"},
               "changes":[{"path":"/city","before":"Oslo","after":"Bergen"},{"path":"/zip","after":5003}]}}""");

    @Test
    void matchesARecordThatMeetsEveryCondition() {
        assertThat(List.of(
                        anyAction(),
                        action("order.refund").user("ada").failed().target("order/17"),
                        anyAction().subject("customer/2").subject("customer/1"),
                        anyAction().argument("order.id", 17L).argument("order.total", 49),
                        anyAction().argument("order", "{\"id\":17,\"total\":49.00}"),
                        anyAction().argument("day", DayOfWeek.MONDAY),
                        anyAction().argument("note", null).argument("other", null),
                        anyAction().change("/city", "Oslo", "Bergen").change("/zip", null, 5003)))
                .allMatch(expected -> expected.matches(RECORD));
    }

    @Test
    void missesARecordThatFailsOne() {
        assertThat(List.of(
                        action("order"),
                        action("order.refund").user("bob"),
                        anyAction().user(null),
                        anyAction().succeeded(),
                        anyAction().target("order/1"),
                        anyAction().subject("customer"),
                        anyAction().argument("order.total", 49.01),
                        anyAction().argument("day", 1),
                        anyAction().argument("note", "null"),
                        anyAction().argument("word", null),
                        anyAction().change("/city", "Bergen", "Oslo"),
                        anyAction().change("/city", null, "Bergen"),
                        anyAction().change("/zip", "Oslo", "Bergen")))
                .noneMatch(expected -> expected.matches(RECORD));
    }

    @Test
    void matchesAStartRecordOnlyOnRequest() {
        AuditRecord start = AuditRecord.parse("{\"event\":{\"action\":\"pay\"},\"counterfoil\":{\"phase\":\"start\"}}");

        assertThat(action("pay").matches(start)).isFalse();
        assertThat(action("pay").field("counterfoil.phase", "start").matches(start))
                .isTrue();
    }

    @Test
    void rejectsAChangeThatCouldNeverMatch() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> anyAction().change("city", "Oslo", "Bergen"))
                .withMessageContaining("/city");
    }
}
