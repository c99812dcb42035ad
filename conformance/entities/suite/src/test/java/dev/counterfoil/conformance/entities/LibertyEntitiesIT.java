package dev.counterfoil.conformance.entities;

import dev.counterfoil.harness.Platform;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import org.h2.Driver;

class LibertyEntitiesIT extends EntityCases {

    LibertyEntitiesIT() {
        super(Platform.LIBERTY, WAR);
    }

    @Override
    Map<String, String> ownSettings() throws URISyntaxException {
        Path h2 = Path.of(
                Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return Map.of(Platform.HIDDEN_LIBRARIES, "true", Platform.H2_JAR, h2.toString());
    }
}
