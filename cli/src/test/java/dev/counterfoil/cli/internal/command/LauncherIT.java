package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar the way a user does: through a link to the launcher, from another directory. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void runsThePackagedCommands() throws Exception {
        Journals.write(
                folder.resolve("a journal"),
                Map.of(),
                List.of(
                        RecordBuilder.http("r1", "GET", "/", 200).with("user.name", "Zoë"),
                        RecordBuilder.http("r2", "GET", "/", 200)));

        Run run = shell("""
                ./counterfoil stats 'a journal' --user Zoë --output json
                ./counterfoil report 'a journal' --out page.html
                ./counterfoil show 'a journal' r3
                """);

        assertThat(run.values("count")).containsExactly("1");
        assertThat(folder.resolve("page.html")).content().contains("Zoë", "class Charts");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void endsQuietlyWhenItsReaderLeaves() throws Exception {
        Files.writeString(folder.resolve("log"), Run.text(new ShopTraffic().requests(500)));

        Run run = shell("./counterfoil search log --output json | head -n 1");

        assertThat(run.ids()).hasSize(1);
        assertThat(run.err()).isEmpty();
    }

    private Run shell(String script) throws IOException, InterruptedException {
        Files.createSymbolicLink(
                folder.resolve("counterfoil"), Path.of("../counterfoil").toRealPath());
        Files.writeString(folder.resolve("script"), script);
        Path err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder("sh", "script").directory(folder.toFile()).redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-Xmx128m -XX:TieredStopAtLevel=1");
        builder.environment().put("LC_ALL", "C");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.waitFor();
        Files.delete(folder.resolve("counterfoil"));
        return new Run(status, out, Files.readString(err));
    }
}
