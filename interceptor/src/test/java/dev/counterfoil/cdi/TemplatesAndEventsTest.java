package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Masked;
import dev.counterfoil.UserResolver;
import dev.counterfoil.ValueRenderer;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.weld.junit5.EnableWeld;
import org.jboss.weld.junit5.WeldInitiator;
import org.jboss.weld.junit5.WeldSetup;
import org.junit.jupiter.api.Test;

@EnableWeld
class TemplatesAndEventsTest {
    @WeldSetup
    final WeldInitiator weld = WeldFixture.with(Customers.class, MoneyRenderer.class, BatchUser.class);

    @Inject
    WeldFixture container;

    @Inject
    Customers customers;

    public record Money(BigDecimal amount, String currency) {}

    public record Order(
            int id, List<String> lines, Money total, @Masked Money discount) {}

    public static class Customer {
        public String city = "Oslo";
        public String password = "Xk29plum";

        void setCity(String newCity) {
            city = newCity;
        }
    }

    @ApplicationScoped
    public static class MoneyRenderer implements ValueRenderer<Money> {
        @Override
        public Class<Money> type() {
            return Money.class;
        }

        @Override
        public Object render(Money money) {
            return money.amount() + " " + money.currency();
        }
    }

    /** Audited itself, which must not lead to records without end. */
    @Audited
    @ApplicationScoped
    static class BatchUser implements UserResolver {
        @Override
        public Optional<User> resolve(Caller caller) {
            return Optional.of(User.named("batch"));
        }
    }

    @ApplicationScoped
    static class Customers {
        @Inject
        AuditContext audit;

        @Audited(
                value = "order.ship",
                target = "order/${args[0].id}",
                message =
                        "${order.lines[1]} for ${order.total}, ${order.discount.amount} off, ${order.nothing}, ${password}: ${result.number}")
        public Map<String, String> ship(Order order, String password) {
            return Map.of("number", "S-1");
        }

        @Audited
        public void move(Customer customer, String city) {
            audit.target("customer/17");
            audit.label("channel", "phone");
            audit.changing("customer.moved", customer, () -> customer.setCity(city));
            audit.event("letter.sent", Map.of("template", "welcome"));
        }

        @Audited
        public void replace(Customer before, Customer after) {
            audit.change("customer.replaced", before, after);
        }

        @Audited
        public void reset(@AuditName("value") String password) {}

        @Audited(mask = "colour")
        public String favouriteColour(boolean fail) {
            audit.event("asked", Map.of("eyeColour", "green"));
            if (fail) {
                throw new IllegalStateException("no colour=red");
            }
            return "blue";
        }

        @Audited(mask = "colour")
        public void describe() {
            audit.label("eyeColour", "green");
            audit.target("colour=green");
            audit.event("colour=green", null);
        }

        @Audited
        public void enclose(Runnable inner) {
            inner.run();
        }
    }

    @Test
    void fillsTemplatesFromMaskedAndRenderedValues() {
        Money money = new Money(new BigDecimal("24.50"), "NOK");

        customers.ship(
                new Order(7, List.of("cup", "pot"), money, new Money(new BigDecimal("3.75"), "SEK")), "Xk29plum");

        assertThat(container.calls("event.action")).containsExactly("order.ship");
        assertThat(container.calls("counterfoil.target")).containsExactly("order/7");
        assertThat(container.calls("message")).containsExactly("pot for 24.50 NOK, *** off, ?, ***: S-1");
        assertThat(container.calls("user.name")).containsExactly("batch");
    }

    @Test
    void recordsLabelsATargetEventsAndAChangeInPlace() {
        customers.move(new Customer(), "Bergen");

        assertThat(container.calls("labels.channel")).containsExactly("phone");
        assertThat(container.calls("counterfoil.target")).containsExactly("customer/17");
        assertThat(container.fields("event", "counterfoil.changes"))
                .containsExactly("[{\"path\":\"/city\",\"before\":\"Oslo\",\"after\":\"Bergen\"}]", null);
        assertThat(container.fields("event", "counterfoil.details"))
                .containsExactly(null, "{\"template\":\"welcome\"}");
        assertThat(container.fields("event", "counterfoil.parent"))
                .containsOnly(container.calls("event.id").get(0));
        assertThat(container.fields("event", "counterfoil.target")).containsOnly("customer/17");
    }

    @Test
    void showsNoSecretInAChange() {
        Customer after = new Customer();
        after.password = null;

        customers.replace(new Customer(), after);

        assertThat(container.fields("event", "counterfoil.changes"))
                .containsExactly("[{\"path\":\"/password\",\"before\":\"***\"}]");
    }

    @Test
    void masksAnArgumentByItsNameInTheSourceAsWell() {
        customers.reset("Xk29plum");

        assertThat(container.calls("counterfoil.arguments")).containsExactly("{\"value\":\"***\"}");
    }

    @Test
    void appliesAMethodsOwnNamesToItsResultItsErrorAndItsEvents() {
        customers.favouriteColour(false);
        assertThatIllegalStateException().isThrownBy(() -> customers.favouriteColour(true));

        assertThat(container.calls("counterfoil.result")).containsExactly("***", null);
        assertThat(container.calls("error.message")).containsExactly(null, "no colour=***");
        assertThat(container.fields("event", "counterfoil.details")).containsOnly("{\"eyeColour\":\"***\"}");
    }

    @Test
    void keepsAMethodsOwnNamesHiddenWhereItsErrorOrLabelTravels() {
        assertThatIllegalStateException().isThrownBy(() -> customers.enclose(() -> customers.favouriteColour(true)));
        customers.enclose(customers::describe);

        assertThat(container.calls("error.message")).containsExactly("no colour=***", "no colour=***", null, null);
        assertThat(container.calls("labels.eyeColour")).containsExactly(null, null, "***", "***");
        assertThat(container.calls("counterfoil.target")).containsExactly(null, null, "colour=***", null);
        assertThat(container.fields("event", "event.action")).containsExactly("asked", "colour=***");
    }

    @Test
    void takesTheTraceFromTheActiveSpan() {
        SpanContext span = SpanContext.create(
                "0af7651916cd43dd8448eb211c80319c",
                "b7ad6b7169203331",
                TraceFlags.getSampled(),
                TraceState.getDefault());

        Span.wrap(span)
                .storeInContext(io.opentelemetry.context.Context.root())
                .wrap(() -> customers.replace(null, null))
                .run();

        assertThat(container.calls("trace.id")).containsExactly(span.getTraceId());
        assertThat(container.calls("span.id")).containsExactly(span.getSpanId());
    }
}
