package dev.counterfoil.cdi;

import static dev.counterfoil.cdi.WeldFixture.run;
import static dev.counterfoil.cdi.WeldFixture.weld;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShutdownTest {
    @ApplicationScoped
    static class Actions implements AuditSink {
        private final List<String> seen = new CopyOnWriteArrayList<>();

        List<String> seen() {
            return seen;
        }

        @Override
        public String name() {
            return "actions";
        }

        @Override
        public void write(List<AuditRecord> batch) {
            batch.forEach(record -> seen.add(record.field("event.action").orElseThrow()));
        }

        @PreDestroy
        void destroyed() {
            seen.add("destroyed");
        }
    }

    @Dependent
    static class Books {
        @Audited(value = "close.${what}", durable = true)
        public void close(String what) {}
    }

    @ApplicationScoped
    static class Shop {
        @Inject
        Books books;

        void open() {}

        @PreDestroy
        void close() {
            books.close("shop");
        }
    }

    @Singleton
    static class Office {
        @Inject
        Books books;

        @PreDestroy
        void close() {
            books.close("office");
        }
    }

    @Test
    void recordsCallsFromPreDestroyBeforeItStops(@TempDir Path dir) throws Throwable {
        List<List<String>> seen = new CopyOnWriteArrayList<>();
        run(
                "counterfoil.sinks=journal,actions\ncounterfoil.journal.dir=" + dir,
                weld(Actions.class, Books.class, Shop.class, Office.class),
                weld -> {
                    seen.add(weld.select(Actions.class).get().seen());
                    weld.select(Shop.class).get().open();
                    weld.select(Office.class).get();
                });

        assertThat(seen.get(0))
                .containsSubsequence("close.shop", "close.shop", "close.office", "close.office", "counterfoil.stop")
                .containsOnlyOnce("counterfoil.start", "counterfoil.stop");
    }

    @Test
    void stopsBeforeASinkIsDestroyedIfNoOtherBeanCouldStillCall() throws Throwable {
        List<List<String>> seen = new CopyOnWriteArrayList<>();
        run(
                "counterfoil.sinks=actions",
                weld(Actions.class),
                weld -> seen.add(weld.select(Actions.class).get().seen()));

        assertThat(seen.get(0)).containsExactly("counterfoil.start", "counterfoil.stop", "destroyed");
    }
}
