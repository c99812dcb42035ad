package dev.counterfoil.conformance.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Release;
import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a program written against 0.1.0 can name is still there. */
class ReleasedInterfacesTest {
    private static final Release RELEASE = Release.FIRST;
    private static final Pattern FLAG = Pattern.compile("(?m)(?<=^ {2}|^ {6}|^ {2}-\\w, )--?[a-zA-Z-]+");
    private static final Pattern MODULE = Pattern.compile("<module>(.*?)</module>");
    private static final Pattern ARTIFACT = Pattern.compile("(?m)^ {2}<artifactId>(.*?)</artifactId>");

    static Stream<String> types() throws IOException {
        return Pattern.compile("\n(?=\\S)").splitAsStream(Files.readString(RELEASE.file("api.txt")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("types")
    void keepsEachTypeAndMemberAndAsksNothingNewOfAnImplementation(String description) throws Exception {
        List<String> released = description.lines().toList();
        List<String> declaration = List.of(released.get(0).split(" : ", -1));
        String name = declaration.get(0).substring(declaration.get(0).lastIndexOf(' ') + 1);

        List<String> current = Signatures.of(Class.forName(name)).lines().toList();

        assertThat(current.get(0).split(" : ", -1)).as(name).containsAll(declaration);
        assertThat(members(current)).as(name).containsAll(members(released));
        assertThat(required(current)).as("Members of %s with no default", name).isSubsetOf(required(released));
    }

    @Test
    void keepsEachArtifact() throws IOException {
        assertThat(artifacts(Project.file(""))).containsAll(Files.readAllLines(RELEASE.file("artifacts.txt")));
    }

    @Test
    void acceptsEachKey() throws IOException {
        Map<String, String> settings = RELEASE.settings("keys.properties");
        Project.emptyDirectory(Path.of(settings.get("counterfoil.journal.dir")));
        Counterfoil.Builder builder = Counterfoil.builder().set("counterfoil.never-a-key", "true");
        settings.forEach(builder::set);
        List<String> messages = new CopyOnWriteArrayList<>();
        Logger own = Logger.getLogger("dev.counterfoil");
        own.setFilter(message -> messages.add(message.getMessage()));
        try {
            builder.build().close();
        } finally {
            own.setFilter(null);
        }

        assertThat(messages)
                .filteredOn(message -> message.contains("is ignored"))
                .singleElement()
                .asString()
                .contains("counterfoil.never-a-key");
    }

    static List<String> commands() throws IOException {
        return Files.readAllLines(RELEASE.file("flags.txt"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void keepsEachCommandAndFlag(String line) throws Exception {
        String[] commandAndFlags = line.split(": ", 2);
        List<String> call = List.of((commandAndFlags[0] + " --help").split(" ", -1));

        String help = CommandRun.output(call.subList(1, call.size()));

        assertThat(help).startsWith("Usage: " + commandAndFlags[0]);
        assertThat(FLAG.matcher(help).results().map(MatchResult::group)).contains(commandAndFlags[1].split(" ", -1));
    }

    @Test
    void keepsEachRecordFieldWithItsTypeAndValues() throws IOException {
        JsonValue released = JsonValue.parse(Files.readString(RELEASE.file("record.schema.json")));
        try (InputStream file = AuditRecord.class.getResourceAsStream("record.schema.json")) {
            JsonValue current = JsonValue.parse(file.readAllBytes());

            assertThat(fields("", current, current))
                    .containsAll(fields("", released, released))
                    .contains(".http.request.body.content", ".event.outcome = failure", ".user.roles[] is string");
        }
    }

    /** A method may gain a body, which breaks no caller and no implementation. */
    private static List<String> members(List<String> description) {
        return description.stream()
                .skip(1)
                .map(member -> member.replaceFirst("^ {2}public (abstract|default) ", "  public "))
                .toList();
    }

    private static List<String> required(List<String> description) {
        return description.stream()
                .filter(member -> member.startsWith("  public abstract ") && !member.contains(") default "))
                .toList();
    }

    private static List<String> artifacts(Path module) throws IOException {
        String pom = Files.readString(module.resolve("pom.xml"));
        List<String> artifacts = new ArrayList<>();
        ARTIFACT.matcher(pom).results().forEach(found -> artifacts.add(found.group(1)));
        for (MatchResult child : MODULE.matcher(pom).results().toList()) {
            artifacts.addAll(artifacts(module.resolve(child.group(1))));
        }
        return artifacts;
    }

    /** Returns a line for each field at or below a path, for its type, and for each value that it may have. */
    private static List<String> fields(String path, JsonValue field, JsonValue schema) {
        List<String> lines = new ArrayList<>(List.of(path));
        field.child("$ref")
                .flatMap(reference -> schema.at(reference.text().substring(2).replace('/', '.')))
                .ifPresent(target -> lines.addAll(fields(path, target, schema)));
        field.child("type").ifPresent(type -> lines.add(path + " is " + type.text()));
        field.child("items").ifPresent(item -> lines.addAll(fields(path + "[]", item, schema)));
        if (field.child("enum").orElse(null) instanceof JsonValue.Items values) {
            values.items().forEach(value -> lines.add(path + " = " + value.text()));
        }
        if (field.child("properties").orElse(null) instanceof JsonValue.Members children) {
            children.members().forEach((name, child) -> lines.addAll(fields(path + "." + name, child, schema)));
        }
        return lines;
    }
}
