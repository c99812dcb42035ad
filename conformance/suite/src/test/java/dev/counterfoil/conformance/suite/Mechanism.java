package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to log in to a WAR, which can have only one. */
enum Mechanism {
    FORM("FORM", null),
    BASIC("BASIC", null),
    BEARER("MP-JWT", "Bearer"),
    JAKARTA_FORM(null, "JakartaForm"),
    JAKARTA_CUSTOM_FORM(null, "JakartaCustomForm"),
    JAKARTA_BASIC(null, "JakartaBasic");

    private static final String CLASSES = "WEB-INF/classes/dev/counterfoil/conformance/logins/mechanisms";
    private static final String DESCRIPTOR = """
            <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
              <security-role><role-name>clerks</role-name></security-role>
              <security-role><role-name>admins</role-name></security-role>
              <context-param><param-name>resteasy.role.based.security</param-name><param-value>true</param-value></context-param>
              %s
            </web-app>
            """;
    private static final String FACES = "<faces-config xmlns=\"https://jakarta.ee/xml/ns/jakartaee\" version=\"4.0\"/>";
    private static final String LOGIN = "<login-config><auth-method>%s</auth-method>%s</login-config>";
    private static final String PAGES = """
            <form-login-config>
              <form-login-page>/login.html</form-login-page><form-error-page>/error.html</form-error-page>
            </form-login-config>""";

    private final @Nullable String authMethod;
    private final @Nullable String className;

    Mechanism(@Nullable String authMethod, @Nullable String className) {
        this.authMethod = authMethod;
        this.className = className;
    }

    /** Returns the name of its WAR, its context root and its journal. */
    String site() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Writes the WAR that has this mechanism and no other. */
    void writeWar(Path directory) throws IOException {
        Path war = Files.copy(Project.file("conformance/logins/target/server.war"), directory.resolve(site() + ".war"));
        try (FileSystem zip = FileSystems.newFileSystem(war);
                Stream<Path> classes = Files.list(zip.getPath(CLASSES))) {
            for (Path file : classes.toList()) {
                String owner = file.getFileName().toString().replaceFirst("[$.].*", "");
                if (!owner.equals(className) && !(owner.equals("Clerks") && authMethod == null)) {
                    Files.delete(file);
                }
            }
            if (this == JAKARTA_CUSTOM_FORM) { // The one that is made for Faces.
                Files.writeString(zip.getPath("WEB-INF/faces-config.xml"), FACES);
            }
            String login = authMethod == null ? "" : LOGIN.formatted(authMethod, this == FORM ? PAGES : "");
            Files.writeString(zip.getPath("WEB-INF/web.xml"), DESCRIPTOR.formatted(login));
            Files.writeString(
                    Files.createDirectories(zip.getPath("WEB-INF/classes/META-INF"))
                            .resolve("microprofile-config.properties"),
                    "counterfoil.service.name=%1$s\ncounterfoil.journal.dir=%1$s\n".formatted(site()));
        }
    }
}
