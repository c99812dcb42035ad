package dev.counterfoil.sink;

import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import dev.counterfoil.sink.fixture.Jvm;
import java.nio.file.Path;
import java.util.Map;

class DisklessQuarkusIT extends DisklessContract {
    @Override
    Server start(Map<String, String> settings, Path workDir) throws Exception {
        settings.put("quarkus.otel.sdk.disabled", "true");
        if (settings.containsKey("counterfoil.jdbc.url")) {
            settings.put("quarkus.datasource.jdbc.url", settings.remove("counterfoil.jdbc.url"));
            settings.put("quarkus.datasource.username", settings.remove("counterfoil.jdbc.user"));
        }
        Path application = Project.file("sinks/on-quarkus/target/quarkus-app/quarkus-run.jar");
        return Server.start(Platform.QUARKUS, application, workDir, Jvm.OPTIONS, settings)
                .awaitReady();
    }
}
