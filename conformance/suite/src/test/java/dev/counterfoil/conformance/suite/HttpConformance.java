package dev.counterfoil.conformance.suite;

import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Server;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The cases that every runtime passes, with or without CDI, and what must be true of the whole trail that they leave. */
abstract class HttpConformance
        implements RequestBodyCases,
                ReplyCases,
                StreamCases,
                ClientCases,
                DurableCases,
                HabitCases,
                ComposedCases,
                SecurityCases {
    private Deployment app;

    abstract Deployment deploy() throws Exception;

    @Override
    public Deployment app() {
        return app;
    }

    @BeforeAll
    void start() throws Exception {
        app = deploy();
    }

    @Test
    void doesNotStartWithABadSetting() throws Exception {
        try (Server server = app.start("misconfigured", Map.of("counterfoil.sample", "often"))) {
            assertThatThrownBy(server::awaitReady)
                    .hasMessageContaining("counterfoil.sample is \"often\"; allowed: a number from 0 to 1");
        }
    }

    @AfterAll
    void stopAndCheckTheWholeTrail() {
        app.close();
        List<AuditRecord> trail = app.journal.find(record -> true);
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(AuditRecord.class.getResourceAsStream("record.schema.json"));

        assertThat(trail)
                .allSatisfy(record -> assertThat(schema.validate(record.json(), InputFormat.JSON))
                        .as("%s", record)
                        .isEmpty());
        assertThat(trail).noneMatch(record -> record.json().contains(Deployment.SECRET));
        assertThat(trail)
                .noneMatch(having("counterfoil.kind", "gap"))
                .anyMatch(having("event.action", "counterfoil.stop"));
        assertThat(trail)
                .as("left in memory")
                .noneMatch(having("counterfoil.ending", "shutdown")
                        .and(having("url.path", ServletCases.ENDED_BY_STOP).negate()));
        assertThat(trail.stream()
                        .filter(having("counterfoil.kind", "http").or(having("counterfoil.kind", "client")))
                        .filter(having("counterfoil.phase", "start").negate())
                        .filter(having("url.path", "/habits/challenge").negate()) // Sent twice on purpose.
                        .map(record -> Stream.of("counterfoil.kind", "http.request.id", "url.path")
                                .map(record::field)
                                .toList()))
                .doesNotHaveDuplicates();
        assertThat(trail)
                .filteredOn(having("counterfoil.security", "logout"))
                .allMatch(having("url.path", "/own-login/out"));
        assertThat(trail)
                .filteredOn(having("event.action", "counterfoil.start"))
                .hasSize(1);
        assertThat(trail).filteredOn(having("event.action", "counterfoil.stop")).hasSize(1);
        // One case gives a principal that throws, and that is rightly reported.
        assertThat(app.audited.log().replace("Counterfoil failed while reading the principal", ""))
                .doesNotContain("Counterfoil failed", "has been blocked", "does not fully support", "has no adapter");
    }
}
