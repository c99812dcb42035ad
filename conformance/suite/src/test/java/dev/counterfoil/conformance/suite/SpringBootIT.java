package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The suite on Spring Boot 3 with Jersey. */
@Tag("servers")
class SpringBootIT extends HttpConformance implements ServletCases {
    String module() {
        return "spring-boot";
    }

    @Override
    Deployment deploy() throws Exception {
        return new Deployment(Platform.SPRING_BOOT, "conformance/servers/" + module() + "/target/server.jar", module());
    }

    @Override
    public int kills() {
        return 1;
    }

    @Test
    void takesAYamlListAndACamelCaseKeyFromTheEnvironment() throws Exception {
        assertThatRecord(app().send(Request.get("/replies/text?hatSize=58&shoeSize=43&sockSize=41&pinCode=7"))
                        .record())
                .has("url.query", "hatSize=***&shoeSize=***&sockSize=41&pinCode=7");
    }

    @Test
    void givesSpringMvcItsRouteAndItsHandledException() throws Exception {
        assertThatRecord(app().send(Request.get("/mvc/reset/" + Deployment.SECRET))
                        .record())
                .has("http.route", "/mvc/reset/{token}")
                .has("url.path", "/mvc/reset/***")
                .has("error.type", "org.springframework.web.server.ResponseStatusException");
    }

    @Test
    void masksThePathOfARequestThatReachesNoController() throws Exception {
        assertThatRecord(app().send(new Request("DELETE", "/mvc/invite/" + Deployment.SECRET))
                        .record())
                .has("http.response.status_code", 405)
                .has("url.path", "/mvc/invite/***");
    }

    @Test
    void recordsTheStatusThatWasSentBeforeBootsErrorPage() throws Exception {
        Request request = Request.get("/servlet/half");
        try (Server server = app().start("error-page", Map.of("spring.autoconfigure.exclude", ""))
                .awaitReady()) {
            assertThat(app().send(Request.get("/nowhere"), server).body()).contains("\"timestamp\"");
            assertThat(Stream.ofNullable(catchThrowable(() -> app().send(request, server))))
                    .allMatch(IOException.class::isInstance);

            assertThatRecord(new JournalView(app().directory("error-page").resolve("journal"))
                            .await(JournalView.ends("http", request.id)))
                    .has("http.response.status_code", 200)
                    .has("error.message", "the rest is missing");
        }
    }

    @Test
    void saysThatPackagesHaveNoEffect() {
        assertThat(app().audited.log()).containsOnlyOnce("counterfoil.packages has no effect");
    }

    @Test
    void startsWithTheApplicationAndRecordsItsEvents() throws Exception {
        Request request = Request.get("/calls/pay?payee=grocer");

        AuditRecord exchange = app().send(request).record();

        assertThat(app().audited.log()).containsSubsequence("Counterfoil audits conformance", "Started SpringServer");
        assertThatRecord(app().journal.await(JournalView.ends("event", request.id)))
                .has("counterfoil.parent", exchange.id());
    }
}
