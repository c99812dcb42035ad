package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The suite on Helidon MP, and what only its web server has. */
@Tag("helidon")
class HelidonIT extends Conformance {
    @Override
    Deployment deploy() throws Exception {
        return new Deployment(Platform.HELIDON, "conformance/servers/helidon/target/server.jar", "helidon");
    }

    @Override
    public int kills() {
        return 1;
    }

    @Test
    void recordsAPlainRouteWithItsBodiesAndCalls() throws Exception {
        Request request = Request.post("/routes/echo", "text/plain", "password=" + Deployment.SECRET);

        AuditRecord exchange = app().compare(request).record();

        assertThatRecord(exchange)
                .has("http.route", "/routes/{name}")
                .has("http.request.body.content", "password=***")
                .has("http.response.body.content", "read password=***");
        assertThatRecord(app().callOf(request, "Ledger.inner")).has("counterfoil.parent", exchange.id());
    }

    @Test
    void storesAStartRecordBeforeADurableRouteRuns() throws Exception {
        Request request = Request.post("/routes/durable", "text/plain", "x");

        app().send(request, app().audited);

        assertThatRecord(app().firstStoredOf(request))
                .has("counterfoil.kind", "http")
                .has("counterfoil.phase", "start");
    }

    @Test
    void masksThePathOfAPlainRoute() throws Exception {
        assertThatRecord(app().send(Request.get("/routes/reset/" + Deployment.SECRET))
                        .record())
                .has("url.path", "/routes/reset/***");
    }

    @Test
    void recordsTheExceptionOfAPlainRoute() throws Exception {
        assertThatRecord(app().compare(Request.get("/routes/fail")).record())
                .has("http.response.status_code", 500)
                .has("error.message", "the route failed");
    }

    @Test
    void recordsTheReplyOfAFilter() throws Exception {
        assertThatRecord(app().compare(Request.get("/refused")).record()).has("http.response.status_code", 401);
    }
}
