package dev.counterfoil.sink;

import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Loopback;
import java.nio.file.Path;
import java.util.Map;

class DisklessPayaraIT extends DisklessContract {
    @Override
    Server start(Map<String, String> settings, Path workDir) throws Exception {
        // The application defines its pool whether or not the sink uses it.
        String unused = "jdbc:postgresql://" + Loopback.HOST + ":" + Loopback.freePort() + "/unused";
        settings.put("shop.database.url", settings.getOrDefault("counterfoil.jdbc.url", unused));
        settings.keySet().removeIf(key -> key.startsWith("counterfoil.jdbc."));
        Path application = Project.file("sinks/on-payara/target/sinks.war");
        return Server.start(Platform.PAYARA, application, workDir, Jvm.OPTIONS, settings)
                .awaitReady();
    }
}
