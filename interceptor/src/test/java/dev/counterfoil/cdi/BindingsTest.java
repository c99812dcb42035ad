package dev.counterfoil.cdi;

import static dev.counterfoil.cdi.WeldFixture.run;
import static dev.counterfoil.cdi.WeldFixture.weld;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.testing.LogLines;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.InterceptionFactory;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Bindings that come from elsewhere than the method, and annotations that can have no effect. */
@SuppressWarnings("UnusedMethod") // The fixtures are read by reflection.
class BindingsTest {
    private final LogLines log = new LogLines("dev.counterfoil");

    @AfterEach
    void restoreLogging() {
        log.close();
    }

    @Audited(value = "bank.pay", mask = "account")
    private interface Named {}

    @Audited(durable = true)
    private interface Durable {}

    @Audited(mask = "memo")
    private interface Masking {}

    @Dependent
    static class Bank {
        void pay(String account, String memo) {}

        public void close() {}
    }

    public static class AddingExtension implements Extension {
        void add(@Observes ProcessAnnotatedType<Bank> event) {
            event.configureAnnotatedType()
                    .add(Masking.class.getAnnotation(Audited.class))
                    .methods()
                    .forEach(method -> method.add(
                            (method.getAnnotated().getJavaMember().getName().equals("pay")
                                            ? Named.class
                                            : Durable.class)
                                    .getAnnotation(Audited.class)));
        }
    }

    @Test
    void honoursTheMembersOfABindingThatAnExtensionAdds() throws Throwable {
        run("", weld(Bank.class).addExtension(new AddingExtension()), weld -> {
            assertThat(warnings()).singleElement().asString().contains("journal", "Bank.close");
            Bank bank = weld.select(Bank.class).get();

            bank.pay("DE02", "rent");

            assertThat(WeldFixture.in(weld).calls("event.action")).containsExactly("bank.pay");
            assertThat(WeldFixture.in(weld).calls("counterfoil.arguments"))
                    .containsExactly("{\"account\":\"***\",\"memo\":\"***\"}");
            assertThatThrownBy(bank::close).isInstanceOf(AuditUnavailableException.class);
        });
    }

    public interface Client {
        String send(String account);
    }

    @Dependent
    static class Clients {
        @Produces
        Client client(InterceptionFactory<Client> factory) {
            factory.configure().methods().forEach(method -> method.add(Named.class.getAnnotation(Audited.class)));
            return factory.createInterceptedInstance(account -> "sent");
        }
    }

    @Test
    void honoursABindingOnAProducedObjectAndNamesItsInterface() throws Throwable {
        run("", weld(Clients.class), weld -> {
            weld.select(Client.class).get().send("DE02");

            assertThat(WeldFixture.in(weld).calls("event.action")).containsExactly("bank.pay");
            assertThat(WeldFixture.in(weld).calls("code.function.name"))
                    .containsExactly(Client.class.getName() + ".send");
        });
    }

    interface Payments {
        @Audited(durable = true)
        void refund();

        @Audited
        void repeated();

        @Audited
        default void inherited() {}
    }

    abstract static class Base {
        @Audited
        abstract void settle();
    }

    static class Receipt {
        @Audited
        public void print() {}
    }

    @ApplicationScoped
    static class Till extends Base implements Payments {
        @Override
        public void refund() {}

        @Audited
        @Override
        public void repeated() {}

        @Override
        void settle() {}

        @Audited
        static void reset() {}

        @Audited
        private void count() {}

        @Produces
        Receipt receipt() {
            return new Receipt();
        }
    }

    @Test
    void namesEachAnnotationThatHasNoEffectAndNoOther() throws Throwable {
        run("", weld(Till.class), weld -> {
            weld.select(Till.class).get().inherited();

            assertThat(warnings().stream().map(line -> line.replaceAll(".* on \\S+\\$(\\S+) has no effect.*", "$1")))
                    .containsExactlyInAnyOrder(
                            "Payments.refund", "Base.settle", "Till.reset", "Till.count", "Receipt.print");
            assertThat(warnings())
                    .filteredOn(line -> line.contains("durable"))
                    .singleElement()
                    .asString()
                    .contains("Payments.refund");
            assertThat(WeldFixture.in(weld).calls("event.action")).containsExactly("Till.inherited");
        });
    }

    @Test
    void warnsOfNothingWhileAuditingIsOff() throws Throwable {
        run(
                "counterfoil.enabled=false",
                weld(Till.class),
                weld -> assertThat(warnings()).isEmpty());
    }

    private List<String> warnings() {
        return log.records.stream()
                .filter(line -> line.getLevel().equals(Level.WARNING))
                .map(LogRecord::getMessage)
                .toList();
    }
}
