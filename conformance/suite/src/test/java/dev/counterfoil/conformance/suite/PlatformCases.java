package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** What a full runtime has that also brings MicroProfile's tracing and health to the application's port. */
interface PlatformCases extends ContainerCases {
    @Test
    default void takesTheTraceFromTheActiveSpan() throws Exception {
        Request request = Request.get("/calls/slow");

        String trace = app().send(request).record().field("trace.id").orElseThrow();

        assertThatRecord(app().callOf(request, "Ledger.slow")).has("trace.id", trace);
    }

    @Test
    default void showsAFailingSinkInTheHealthCheckUntilItRecovers() throws Exception {
        Callable<String> health = () -> {
            app().send(Request.get("/replies/text"));
            return app().send(Request.get("/health/ready"), app().audited)
                    .body()
                    .replaceAll("\\s", "");
        };
        Path outage = Files.createFile(app().dir.resolve("outage"));

        String during =
                await().atMost(Duration.ofMinutes(1)).until(health, json -> json.contains("\"flaky\":\"failing\""));
        Files.delete(outage);

        assertThat(during).doesNotContain("DOWN").containsPattern("\"flaky.lag\":\"?[1-9]");
        await().atMost(Duration.ofMinutes(1)).until(health, json -> json.contains("\"flaky\":\"ok\""));
    }
}
