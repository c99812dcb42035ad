package dev.counterfoil.quarkus.internal.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.engine.EngineKeys;
import dev.counterfoil.quarkus.internal.keys.RunTimeKeys;
import io.quarkus.deployment.builditem.ConfigDescriptionBuildItem;
import io.quarkus.runtime.annotations.ConfigPhase;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The metadata is generated from the docs, so a key that is missing here needs its row there. */
class KeyDescriptionsTest {
    private final List<ConfigDescriptionBuildItem> described = KeyDescriptions.all();

    @Test
    void describesEveryKey() {
        assertThat(described)
                .allSatisfy(key ->
                        assertThat(key.getDocs()).as(key.getPropertyName()).isNotBlank())
                .map(ConfigDescriptionBuildItem::getPropertyName)
                .containsAll(EngineKeys.ALL.stream().map(Key::name).toList())
                .contains("counterfoil.rule.*.path", "counterfoil.rule.*.omit", "counterfoil.kafka.producer.*");
    }

    @Test
    void givesDefaultsAndSaysWhatIsFixedAtBuildTime() {
        assertThat(described)
                .map(
                        ConfigDescriptionBuildItem::getPropertyName,
                        ConfigDescriptionBuildItem::getDefaultValue,
                        ConfigDescriptionBuildItem::getConfigPhase)
                .contains(
                        tuple("counterfoil.packages", null, ConfigPhase.BUILD_AND_RUN_TIME_FIXED),
                        tuple("counterfoil.packages.exclude", null, ConfigPhase.BUILD_AND_RUN_TIME_FIXED),
                        tuple("counterfoil.body.max-bytes", "16384", ConfigPhase.RUN_TIME));
    }

    @Test
    void shipsTheModelForIdesWithoutBindingTheKeys() throws Exception {
        Path extension = Path.of(RunTimeKeys.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (FileSystem jar = Files.isDirectory(extension) ? null : FileSystems.newFileSystem(extension)) {
            Path metadata = (jar == null ? extension : jar.getPath("/")).resolve("META-INF");

            assertThat(Files.readString(metadata.resolve("quarkus-config-doc/quarkus-config-model.json")))
                    .contains("\"counterfoil.mask.keys\"", "COUNTERFOIL_MASK_KEYS");
            assertThat(metadata.resolve("quarkus-config-roots.list")).doesNotExist();
        }
    }
}
