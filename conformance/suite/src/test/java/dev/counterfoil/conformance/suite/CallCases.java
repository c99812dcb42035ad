package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Calls, selection by configuration, and the ties to the application's own logs. */
interface CallCases extends Cases {

    @Test
    default void linksNestedCallsAndEventsToTheirRequest() throws Exception {
        Request request = Request.get("/calls/pay?payee=grocer").header("X-User", "clerk");

        AuditRecord exchange = app().compare(request).record();

        AuditRecord outer = app().callOf(request, "payment.make");
        assertThatRecord(exchange).has("labels.tenant", "north");
        assertThatRecord(outer)
                .has("counterfoil.parent", exchange.id())
                .has("counterfoil.target", "payee/grocer")
                .has("code.function.name", "dev.counterfoil.conformance.Calls.pay");
        assertThatRecord(app().callOf(request, "Ledger.pay"))
                .has("counterfoil.parent", outer.id())
                .has("user.name", "clerk")
                .has("counterfoil.arguments", "{\"payee\":\"grocer\",\"password\":\"***\",\"account\":\"***\"}")
                .has("counterfoil.result", 6);
        assertThatRecord(app().journal.await(JournalView.ends("event", request.id)))
                .has("counterfoil.parent", outer.id())
                .has("counterfoil.details", "{\"pin\":\"***\"}");
    }

    @Test
    default void readsNothingOfTheContainersOwnObjects() throws Exception {
        Request request = Request.post("/calls/awkward", "text/plain", "still all here");

        assertThat(app().compare(request).reply().body()).startsWith("14 ");

        AuditRecord call = app().callOf(request, "Ledger.awkward");
        Stream.of("stream", "uri", "other")
                .forEach(name -> assertThatRecord(call)
                        .field("counterfoil.arguments." + name)
                        .startsWith("<opaque: "));
    }

    @Test
    default void auditsAPackageButForWhatIsExcludedOrCannotBeIntercepted() throws Exception {
        Request request = Request.get("/calls/packaged");

        assertThat(app().compare(request).reply().body()).isEqualTo("13");

        assertThat(app().allOf(request))
                .extracting(record -> record.field("event.action").orElseThrow())
                .containsExactly("Stock.count", "GET /calls/packaged");
    }

    @Test
    default void flagsASlowCall() throws Exception {
        Request request = Request.get("/calls/slow");

        assertThatRecord(app().send(request).record()).lacks("counterfoil.slow");

        assertThatRecord(app().callOf(request, "Ledger.slow"))
                .has("counterfoil.slow", true)
                .has("log.level", "warn");
    }

    @Test
    default void samplesAwayASuccessWithItsCallsButKeepsAFailureWithItsCalls() throws Exception {
        Request success = Request.get("/calls/sampled?status=200");
        Request failure = Request.get("/calls/sampled?status=422");

        assertThat(app().send(success, app().audited).statusCode()).isEqualTo(200);
        app().send(failure);

        assertThat(app().allOf(success)).isEmpty();
        assertThat(app().allOf(failure)).hasSize(2);
    }

    @Test
    default void putsTheRequestIdInTheLoggingContextAndLeavesNoneBehind() throws Exception {
        for (int i = 0; i < 20; i++) {
            Request request = Request.get("/calls/mdc");
            assertThat(app().send(request, app().audited).body()).isEqualTo(request.id);
            assertThat(app().send(Request.get("/calls/excluded/mdc"), app().audited)
                            .body())
                    .isEqualTo("null");
        }
    }

    @Test
    default void followsARequestOntoTheApplicationsOwnExecutor() throws Exception {
        Request request = Request.get("/calls/own-executor").header("X-User", "clerk");

        assertThat(app().send(request).reply().body()).isEqualTo(request.id + " then null");

        assertThatRecord(app().callOf(request, "Ledger.inner")).has("user.name", "clerk");
    }

    @Test
    default void runsOnTheKindOfThreadThatTheProfileAsksFor() throws Exception {
        boolean virtual = Difference.ALWAYS_VIRTUAL.appliesTo(app())
                || (Deployment.VIRTUAL_THREADS
                        && Set.of(Platform.JERSEY, Platform.QUARKUS).contains(app().platform));
        String thread = virtual ? "VirtualThread" : "Thread";

        assertThat(app().send(Request.get("/calls/thread")).reply().body()).startsWith(thread);
        String upload = virtual && app().platform == Platform.QUARKUS ? "/virtual/thread" : "/bodies/thread";
        Deployment.Result result = app().send(Request.post(upload, "text/plain", "x".repeat(100_000)));
        assertThat(result.reply().body()).startsWith("100000 " + thread);
        assertThatRecord(result.record()).has("http.request.body.bytes", 100_000);
    }

    @Test
    default void takesTheTraceFromTheCaller() throws Exception {
        String trace = "0af7651916cd43dd8448eb211c80319c";
        Request request = Request.get("/calls/slow").header("traceparent", "00-" + trace + "-b7ad6b7169203331-01");

        assertThatRecord(app().send(request).record()).has("trace.id", trace);

        assertThatRecord(app().callOf(request, "Ledger.slow")).has("trace.id", trace);
    }

    @Test
    default void believesForwardingOnlyAsFarAsTheTrustedProxies() throws Exception {
        Request request =
                Request.get("/replies/text").header("X-Forwarded-For", "192.0.2.1, 198.51.100.7:4711, 10.1.2.3");

        assertThatRecord(app().send(request).record()).has("client.ip", "198.51.100.7");
    }

    @Test
    default void saysWhatIsInEffectAndNamesTheKeyNearestToAMisspeltOne() {
        assertThat(app().audited.log())
                .containsOnlyOnce("Counterfoil audits conformance")
                .contains("Unknown key counterfoil.mask.kyes is ignored. Did you mean counterfoil.mask.keys?");
    }
}
