package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The suite on Payara Micro, and what only a servlet container has. */
class PayaraIT extends Conformance implements PlatformCases {

    @Override
    Deployment deploy() throws Exception {
        return new Deployment(Platform.PAYARA, "conformance/payara/target/server.war", "payara");
    }

    @Override
    public int kills() {
        return 1; // It is slow to start, and the code that a kill tests is Jersey's.
    }

    @ParameterizedTest
    @CsvSource({"'', 200", "?async, 202", "?fail, 500"})
    void recordsAPlainServlet(String query, int status) throws Exception {
        assertThatRecord(app().compare(Request.get("/servlet" + query)).record())
                .has("http.response.status_code", status);
    }

    @Test
    void recordsTheStatusOfAMethodThatAnswersPastJaxRs() throws Exception {
        assertThatRecord(app().compare(Request.get("/platform/past-jax-rs")).record())
                .has("http.response.status_code", 403)
                .has("event.outcome", "failure");
    }

    @Test
    void recordsATimerOfAnEnterpriseBeanWithNoUserOrRequest() throws Exception {
        app().send(Request.get("/platform/remind"));

        assertThatRecord(app().journal.await(JournalView.having("event.action", "Reminders.remind")))
                .has("counterfoil.transaction", "committed")
                .lacks("user")
                .lacks("http");
    }

    @Test
    void givesTheManagedExecutorTheKindOfThreadThatTheProfileAsksFor() throws Exception {
        assertThat(app().send(Request.get("/platform/managed-thread")).reply().body())
                .startsWith(Deployment.VIRTUAL_THREADS ? "VirtualThread" : "Thread");
    }

    @Test
    void linksAServletsCallToItsRequest() throws Exception {
        Request request = Request.get("/servlet");

        AuditRecord exchange = app().send(request).record();

        assertThatRecord(app().callOf(request, "Ledger.inner")).has("counterfoil.parent", exchange.id());
    }
}
