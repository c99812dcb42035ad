package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The cases of a Jakarta EE server, all of which run the same WAR. */
abstract class EnterpriseConformance extends Conformance implements ContainerCases, ServletCases, EnterpriseCallCases {
    private final Platform platform;

    EnterpriseConformance(Platform platform) {
        this.platform = platform;
    }

    @Override
    Deployment deploy() throws Exception {
        return new Deployment(
                platform,
                "conformance/payara/target/server.war",
                platform.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public int kills() {
        return 1; // These servers are slow to start, and the code that a kill tests is the same on all.
    }

    @Test
    void causesNoErrorOrWarningOfTheServersOwn() throws Exception {
        app().send(Request.get("/container-calls/mail?text=anonymous"));
        app().journal.await(JournalView.having("counterfoil.result", "anonymous"));

        assertThat(app().audited.log()).doesNotContain("CWWKS5604E", "RESTEASY002160");
    }

    @Test
    void recordsTheStatusOfAMethodThatAnswersPastJaxRs() throws Exception {
        assertThatRecord(app().compare(Request.get("/platform/past-jax-rs")).record())
                .has("http.response.status_code", 403)
                .has("event.outcome", "failure");
    }

    @Test
    void linksACallOfAnEnterpriseBeanToItsRequestAndRecordsItsTimerWithoutOne() throws Exception {
        Request request = Request.get("/platform/remind");

        AuditRecord exchange = app().send(request).record();

        assertThatRecord(app().callOf(request, "Reminders.schedule")).has("counterfoil.parent", exchange.id());
        assertThatRecord(app().journal.await(JournalView.having("event.action", "Reminders.remind")))
                .has("counterfoil.transaction", "committed")
                .lacks("user")
                .lacks("http");
    }
}
