package dev.counterfoil.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.cdi.internal.AuditLifecycle;
import dev.counterfoil.cdi.internal.SinkHealth;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.Exchange;
import dev.counterfoil.internal.capture.http.HttpRecorder;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.Trails;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.SessionScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.Serializable;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.logging.log4j.ThreadContext;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentTest {
    private static final String SHOP = "counterfoil.packages=" + Shop.class.getName() + "\n";

    private final LogLines log = new LogLines("dev.counterfoil");

    @AfterEach
    void restoreLogging() {
        log.close();
    }

    static class Shop {
        @ApplicationScoped
        static class Reports {
            public String download() {
                return "all the figures";
            }

            String notPublic() {
                return "internal";
            }

            @NotAudited
            public void takenOut() {}
        }

        @Dependent
        static class WithFinalMethod {
            public final void fixed() {}
        }

        @SessionScoped
        static class Basket implements Serializable {
            private static final long serialVersionUID = 1L;

            public void add() {}
        }
    }

    @Dependent
    static class Misspelt {
        @Audited(target = "order/${ordr.id}")
        public void refund(String order, String iban) {}
    }

    @Dependent
    static class Impatient {
        @Audited(slow = "soon")
        public void work() {}
    }

    @Singleton
    static class Guarded {
        final AtomicInteger runs = new AtomicInteger();
        final MeterRegistry registry = new SimpleMeterRegistry();

        @Produces
        MeterRegistry meters() {
            return registry;
        }

        @Audited(durable = true)
        public void durable() {
            runs.incrementAndGet();
        }

        @Audited
        public void plain() {}
    }

    @Test
    void auditsThePublicMethodsOfAPackageAndWarnsOfABeanThatCannotBeIntercepted() throws Throwable {
        run(SHOP, List.of(Shop.Reports.class, Shop.WithFinalMethod.class, Shop.Basket.class), weld -> {
            Shop.Reports reports = weld.select(Shop.Reports.class).get();
            reports.download();
            reports.notPublic();
            reports.takenOut();
            weld.select(Shop.WithFinalMethod.class).get().fixed();

            assertThat(WeldFixture.in(weld).calls("event.action")).containsExactly("Reports.download");
            assertThat(log.messages())
                    .anyMatch(
                            line -> line.contains("WithFinalMethod (its method fixed is final). Remove each obstacle"));
        });
    }

    @Test
    void followsTheRecipeForADownload() throws Throwable {
        run(SHOP + Trails.recipe("No result for this download"), List.of(Shop.Reports.class), weld -> {
            weld.select(Shop.Reports.class).get().download();

            assertThat(WeldFixture.in(weld).calls("counterfoil.result")).containsExactly((String) null);
        });
    }

    @Test
    void failsOnATemplateThatNamesNoParameter() {
        assertThatThrownBy(() -> run("", List.of(Misspelt.class), weld -> {}))
                .hasMessageContaining(
                        "Misspelt.refund: ${ordr.id} names no parameter; it may start with one of [order, iban]");
    }

    @Test
    void failsOnABadSlowThreshold() {
        assertThatThrownBy(() -> run("", List.of(Impatient.class), weld -> {}))
                .hasMessageContaining("Impatient.work: slow is \"soon\"");
    }

    @ParameterizedTest
    @CsvSource({
        "counterfoil.sample=often, counterfoil.sample is \"often\"",
        "counterfoil.mask.keys=${absent}, cannot be expanded"
    })
    void failsOnABadSetting(String setting, String message) {
        assertThatThrownBy(() -> run(setting, List.of(), weld -> {})).hasStackTraceContaining(message);
    }

    @Test
    void leavesCallsAloneWhenOff() throws Throwable {
        run("counterfoil.enabled=false", List.of(Guarded.class), weld -> {
            weld.select(Guarded.class).get().durable();

            assertThat(weld.select(Guarded.class).get().runs).hasValue(1);
            assertThat(WeldFixture.in(weld).sink.attempts).hasValue(0);
        });
    }

    @Test
    void runsADurableMethodOnlyWhenItsStartIsStored(@TempDir Path dir) throws Throwable {
        run("counterfoil.sinks=journal,memory\ncounterfoil.journal.dir=" + dir, List.of(Guarded.class), weld -> {
            Guarded bean = weld.select(Guarded.class).get();
            bean.durable();
            assertThat(WeldFixture.in(weld).calls("counterfoil.phase")).containsExactly("start", null);

            weld.select(Counterfoil.class).get().close();

            assertThatThrownBy(bean::durable).isInstanceOf(AuditUnavailableException.class);
            assertThat(bean.runs).hasValue(1);
        });
    }

    @Test
    void refusesADurableMethodWithoutAJournal() throws Throwable {
        run("", List.of(Guarded.class), weld -> {
            assertThatThrownBy(weld.select(Guarded.class).get()::durable)
                    .hasMessageContaining("counterfoil.sinks does not include journal");

            assertThat(WeldFixture.in(weld).calls("error.type"))
                    .containsExactly(AuditUnavailableException.class.getName());
        });
    }

    @Test
    void countsAndTimesThroughMicrometer() throws Throwable {
        run("", List.of(Guarded.class), weld -> {
            Guarded bean = weld.select(Guarded.class).get();
            bean.plain();

            assertThat(WeldFixture.in(weld).calls("event.id")).hasSize(1);
            assertThat(bean.registry
                            .get("counterfoil.records.written")
                            .tag("sink", "memory")
                            .functionCounter()
                            .count())
                    .isEqualTo(2);
            assertThat(bean.registry
                            .get("counterfoil.calls")
                            .tag("function", Guarded.class.getName() + ".plain")
                            .timer()
                            .count())
                    .isOne();
        });
    }

    @Test
    void isNotReadyWhileASinkWithNoJournalBehindItFails() throws Throwable {
        run("", List.of(Guarded.class), weld -> {
            assertThat(new SinkHealth().call().getStatus()).hasToString("UP");
            WeldFixture.in(weld).sink.failing = true;

            weld.select(Guarded.class).get().plain();

            await().atMost(Trails.PATIENCE)
                    .until(() -> new SinkHealth().call().getStatus().name().equals("DOWN"));
        });
    }

    @Test
    void putsTheRequestIdIntoEachLoggingLibraryAndTakesItOutAgain() throws Throwable {
        run("", List.of(), weld -> {
            HttpRecorder recorder =
                    weld.select(AuditLifecycle.class).get().engine().http().orElseThrow();
            Exchange exchange = recorder.serve(new RequestHead("GET", "/", null, new Headers(), null));
            Supplier<List<Object>> ids = () -> Arrays.asList(
                    org.slf4j.MDC.get("requestId"),
                    org.jboss.logging.MDC.get("requestId"),
                    ThreadContext.get("requestId"));

            Scope scope = Scope.enter(exchange);
            assertThat(ids.get()).containsOnly(exchange.requestId());
            scope.close();

            assertThat(ids.get()).containsOnlyNulls();
        });
    }

    @Test
    void warnsOnceOfAClassWithoutParameterNames(@TempDir Path dir) throws Throwable {
        Path source = Files.writeString(dir.resolve("Nameless.java"), """
                @dev.counterfoil.cdi.Audited
                public class Nameless implements java.util.function.BiConsumer<String, String> {
                    public void accept(String user, String password) {}
                    public void other(String text) {}
                }
                """);
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-g:none", "-proc:none", source.toString()))
                .isZero();
        try (java.net.URLClassLoader loader =
                new java.net.URLClassLoader(new URL[] {dir.toUri().toURL()})) {
            Class<?> type = loader.loadClass("Nameless");
            ClassLoader before = Thread.currentThread().getContextClassLoader();
            Thread.currentThread().setContextClassLoader(loader);
            try {
                run("counterfoil.sinks=memory", List.of(type), weld -> {
                    type.getMethod("accept", String.class, String.class)
                            .invoke(weld.select(type).get(), "a", "b");
                    type.getMethod("other", String.class)
                            .invoke(weld.select(type).get(), "c");

                    assertThat(WeldFixture.in(weld).calls("counterfoil.arguments"))
                            .containsExactly("{\"arg0\":\"a\",\"arg1\":\"b\"}", "{\"arg0\":\"c\"}");
                });
            } finally {
                Thread.currentThread().setContextClassLoader(before);
            }
        }
        assertThat(log.messages())
                .filteredOn(line -> line.startsWith("Nameless has no parameter names"))
                .hasSize(1);
    }

    private static void run(String settings, List<Class<?>> beans, ThrowingConsumer<WeldContainer> test)
            throws Throwable {
        WeldFixture.run(settings, WeldFixture.weld(beans.toArray(Class<?>[]::new)), test);
    }
}
