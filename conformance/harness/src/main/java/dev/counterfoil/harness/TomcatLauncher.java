package dev.counterfoil.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts a Tomcat that has only its own jars, and deploys a WAR or its unpacked directory on it. */
final class TomcatLauncher implements Launcher {
    @Override
    public String readyLine() {
        return "Tomcat is ready";
    }

    @Override
    public List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings)
            throws IOException {
        Path target = Project.file("conformance/servers/tomcat/target");
        try (Stream<Path> jars = Files.list(target.resolve("lib"))) {
            String classPath = Stream.concat(
                            Stream.of(target.resolve("classes")),
                            jars.filter(jar -> jar.getFileName().toString().startsWith("tomcat-")))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            List<Path> wars = Launcher.warsIn(application);
            String main = "dev.counterfoil.conformance.tomcat.TomcatWithWar" + (wars.isEmpty() ? "" : "s");
            return Stream.concat(
                            Stream.of("-cp", classPath, main, Integer.toString(port)),
                            (wars.isEmpty() ? Stream.of(application) : wars.stream()).map(Path::toString))
                    .toList();
        }
    }
}
