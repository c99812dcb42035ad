package dev.counterfoil.cdi;

import static dev.counterfoil.cdi.WeldFixture.run;
import static dev.counterfoil.cdi.WeldFixture.weld;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.testing.LogLines;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.Schedule;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedMethod") // The container calls them.
class PackagesTest {
    private static final String SHOP = "counterfoil.packages=" + Shop.class.getName() + "\n";

    private final LogLines log = new LogLines("dev.counterfoil");

    @AfterEach
    void restoreLogging() {
        log.close();
    }

    static class Shop {
        @Dependent
        static class Page {
            private String name = "";

            public String getName() {
                return name;
            }

            public void setName(String name) {
                this.name = name;
            }

            public void setPassword(String password) {}

            @GET
            public String getOrders() {
                return "";
            }

            @Schedule
            void nightly() {}

            void internal() {}
        }

        @Provider
        @Dependent
        static class Filter {
            public void filter() {}
        }

        @Dependent
        static class Open {
            public void work() {}
        }

        @Dependent
        static final class Closed extends Open {}

        @Dependent
        static class Hidden {
            @Inject
            private Hidden() {}

            Hidden(String other) {}
        }

        @Dependent
        static class Checks {
            @Test
            public void passes() {}
        }

        record Data(String text) {}

        /** Weld SE has no EJB container, and takes it for a plain bean. */
        @MessageDriven
        static class Orders {
            public void onMessage(String message) {}

            @Audited("order.cancel")
            public void cancel() {}
        }
    }

    @MessageDriven
    static class Elsewhere {
        public void onMessage(String message) {}
    }

    @MessageDriven
    static class WithFinalHelper {
        public final void help() {}
    }

    @Test
    void recordsEachCallOfAMessageDrivenBeanThatItCoversOnce() throws Throwable {
        run(SHOP, weld(Shop.Orders.class, Elsewhere.class), weld -> {
            weld.select(Shop.Orders.class).get().onMessage("order");
            weld.select(Shop.Orders.class).get().cancel();
            weld.select(Elsewhere.class).get().onMessage("other");

            assertThat(WeldFixture.in(weld).calls("event.action")).containsExactly("Orders.onMessage", "order.cancel");
        });
    }

    @Test
    void deploysBesideAMessageDrivenBeanThatCannotBeIntercepted() throws Throwable {
        run(
                SHOP,
                weld(WithFinalHelper.class),
                weld -> assertThat(log.messages())
                        .anyMatch(line -> line.contains("WithFinalHelper: its method help is final")));
    }

    @Test
    void recordsPublicMethodsAndEntryPoints() throws Throwable {
        run(
                SHOP,
                weld(Shop.Page.class, Shop.Filter.class),
                weld -> assertThat(actionsOfAVisit(weld))
                        .containsExactly(
                                "Page.setName",
                                "Page.getName",
                                "Page.setPassword",
                                "Page.getOrders",
                                "Page.nightly",
                                "Filter.filter"));
    }

    @Test
    void leavesOutAccessorsAndProvidersIfAsked() throws Throwable {
        run(
                SHOP + "counterfoil.packages.skip=accessors,providers",
                weld(Shop.Page.class, Shop.Filter.class),
                weld -> assertThat(actionsOfAVisit(weld))
                        .containsExactly("Page.setPassword", "Page.getOrders", "Page.nightly"));
    }

    @Test
    void deploysWhateverItCoversAndSaysOnceWhatItSkips() throws Throwable {
        run(
                SHOP,
                weld(Shop.Open.class, Shop.Closed.class, Shop.Hidden.class, Shop.Checks.class, Shop.Data.class),
                weld -> {
                    weld.select(Shop.Closed.class).get().work();
                    weld.select(Shop.Checks.class).get().passes();

                    assertThat(WeldFixture.in(weld).calls("event.action")).isEmpty();
                    assertThat(log.messages())
                            .filteredOn(line -> line.contains("cannot be intercepted"))
                            .singleElement()
                            .asString()
                            .contains("Closed (it is final or sealed)", "Hidden (its constructor is private)")
                            .doesNotContain("Data", "Checks");
                });
    }

    private static List<String> actionsOfAVisit(WeldContainer weld) {
        Shop.Page page = weld.select(Shop.Page.class).get();
        page.setName("Ann");
        page.setPassword(page.getName());
        page.getOrders();
        page.nightly();
        page.internal();
        weld.select(Shop.Filter.class).get().filter();
        return WeldFixture.in(weld).calls("event.action");
    }
}
