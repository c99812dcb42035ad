package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Platform;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On Quarkus without the extension, the filters see less, but change nothing. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BareQuarkusIT {
    private Deployment app;

    @BeforeAll
    void start() throws Exception {
        app = new Deployment(
                Platform.QUARKUS, "conformance/bare-quarkus/target/quarkus-app/quarkus-run.jar", "bare-quarkus");
    }

    @AfterAll
    void stop() {
        app.close();
        assertThat(app.audited.log()).doesNotContain("Counterfoil failed", "has been blocked");
    }

    @ParameterizedTest
    @CsvSource({"json, 1000", "non-blocking, 1000", "non-blocking, 50000"})
    void recordsAJsonBody(String endpoint, int size) throws Exception {
        String json = "{\"password\":\"%s\",\"text\":\"%s\"}".formatted(Deployment.SECRET, "x".repeat(size));
        Request request = Request.postJson("/bodies/" + endpoint, json);

        assertThatRecord(app.compare(request).record())
                .has("http.route", "/bodies/" + endpoint)
                .has("http.request.body.content", json.replace(Deployment.SECRET, "***"));
        assertThat(app.allOf(request)).hasSize(1);
    }

    @Test
    void linksCallsToTheirRequest() throws Exception {
        Request request = Request.get("/calls/slow").header("X-User", "clerk");

        AuditRecord exchange = app.compare(request).record();

        assertThatRecord(app.callOf(request, "Ledger.slow"))
                .has("counterfoil.parent", exchange.id())
                .has("user.name", "clerk");
    }

    @Test
    void leavesAFormAlone() throws Exception {
        Request request =
                Request.post("/bodies/form", "application/x-www-form-urlencoded", "city=Oslo&password=ab&q=c");

        assertThat(app.compare(request).reply().body()).isEqualTo("Oslo 2 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/replies/text?size=100000",
                "/replies/file",
                "/streams/bytes?size=300000",
                "/nowhere",
                "/replies/range"
            })
    void sendsTheSameStatusAndHeaders(String path) throws Exception {
        Request request = Request.get(path);

        HttpResponse<Void> reply = app.client.send(request.to(app.audited), BodyHandlers.discarding());

        Deployment.assertSameHead(reply, app.client.send(request.to(app.plain), BodyHandlers.discarding()));
    }

    @Test
    void saysWhatIsMissing() {
        assertThat(app.audited.log()).contains("On Quarkus, add counterfoil-quarkus");
    }
}
