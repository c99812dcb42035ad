package dev.counterfoil.conformance.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.Main;
import dev.counterfoil.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One finished run of the command line, in a JVM of its own. */
record CommandRun(int status, String out, String err) {

    static CommandRun of(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Project.java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        Path err = Files.createTempFile(Path.of("target"), "command-", ".err");
        Process process =
                new ProcessBuilder(command).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new CommandRun(process.waitFor(), out, Files.readString(err));
    }

    /** Returns the output of a run that must succeed. */
    static String output(List<String> arguments) throws IOException, InterruptedException {
        CommandRun run = of(arguments);
        assertThat(run.status).as("%s%n%s%s", arguments, run.out, run.err).isZero();
        return run.out;
    }
}
