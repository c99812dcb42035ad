package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditContext;
import dev.counterfoil.AuditPart;
import dev.counterfoil.Masked;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@EnableWeld
class SubjectsTest {
    @WeldSetup
    final WeldInitiator weld = WeldFixture.with(Customers.class, Statements.class);

    @Inject
    WeldFixture container;

    @Inject
    Customers customers;

    @Inject
    Statements statements;

    public record Customer(String tenant, @Nullable Integer id) {}

    @ApplicationScoped
    static class Customers {
        @Inject
        AuditContext audit;

        @Audited(subject = "customer/${id}", omit = AuditPart.ARGUMENTS)
        void read(int id) {
            audit.event("viewed", null);
        }

        @Audited(subject = "customer/${id}")
        public Customer find(long id) {
            return new Customer("a", (int) id);
        }

        @Audited(subject = {"customer/${from}", "customer/${to}"})
        void transfer(int from, int to) {}

        @Audited(subject = "${result.tenant}/${result.id}")
        List<Customer> list(List<Customer> found) {
            return found;
        }

        @Audited(subject = "${tenant}/${ids}")
        void archive(String tenant, List<Integer> ids) {}

        @Audited(subject = {"asked/${id}", "found/${result.id}"})
        Customer fail(int id) {
            throw new IllegalStateException("No such customer");
        }

        @Audited(subject = "holder/${account}")
        void pay(@Masked String account) {}

        @Audited
        void name(List<String> ids) {
            ids.forEach(audit::subject);
        }
    }

    @ApplicationScoped
    static class Statements {
        @Inject
        Customers customers;

        @Audited
        void print() {
            customers.read(1);
            customers.read(2);
            customers.read(1);
        }
    }

    @Test
    void aCallHasItsOwnSubjectsAndThoseOfTheCallsWithinIt() {
        statements.print();

        assertThat(subjects())
                .containsExactly(
                        "[\"customer/1\"]", "[\"customer/2\"]", "[\"customer/1\"]", "[\"customer/1\",\"customer/2\"]");
    }

    @Test
    void anEventHasTheSubjectsOfItsCall() {
        customers.read(7);

        assertThat(container.fields("event", "counterfoil.subjects")).containsExactly("[\"customer/7\"]");
    }

    @Test
    void eachTemplateGivesASubject() {
        customers.find(17);
        customers.transfer(1, 2);

        assertThat(subjects()).containsExactly("[\"customer/17\"]", "[\"customer/1\",\"customer/2\"]");
    }

    @Test
    void aListGivesOneForEachItemThatHasAllItsValues() {
        customers.list(List.of(new Customer("a", 1), new Customer("b", null), new Customer("c", 3)));
        customers.archive("a", List.of(4, 5));

        assertThat(subjects()).containsExactly("[\"a/1\",\"c/3\"]", "[\"a/4\",\"a/5\"]");
    }

    @Test
    void theMarkOfACutListIsNoSubject() {
        customers.archive("a", IntStream.range(0, 150).boxed().toList());

        assertThat(subjects().get(0)).startsWith("[\"a/0\",").endsWith(",\"a/99\"]");
    }

    @Test
    void aFailedCallHasTheSubjectsOfItsArguments() {
        assertThatThrownBy(() -> customers.fail(9)).isInstanceOf(IllegalStateException.class);

        assertThat(subjects()).containsExactly("[\"asked/9\"]");
    }

    @Test
    void aSecretIsNoSubject() {
        customers.pay("NO9386011117947");
        customers.name(List.of("card/4111111111111111"));

        assertThat(container.calls("counterfoil").get(0)).doesNotContain("subjects");
        assertThat(subjects().get(1)).isEqualTo("[\"card/***1111\"]");
    }

    @Test
    void theirNumberAndLengthAreLimited() {
        customers.name(IntStream.range(0, 300).mapToObj(id -> "c/" + id).toList());
        customers.name(List.of("x ".repeat(1000)));

        assertThat(subjects().get(0)).endsWith(",\"c/255\"]");
        assertThat(subjects().get(1)).isEqualTo("[\"" + "x ".repeat(128) + "…\"]");
    }

    private List<String> subjects() {
        return container.calls("counterfoil.subjects");
    }
}
