package dev.counterfoil.conformance.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Project;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs are written against the signatures in api.txt, so a change to them must be a deliberate one. */
class PublicApiTest {

    @Test
    void isWhatIsCheckedIn() throws Exception {
        StringBuilder api = new StringBuilder();
        for (String module : List.of("core", "interceptor", "jaxrs-filters", "quarkus/runtime", "quarkus/deployment")) {
            for (String name : namesOutsideInternal(Project.file(module + "/target/classes"))) {
                describe(Class.forName(name), api);
            }
        }
        Path actual = Files.writeString(Path.of("target/api.txt"), api);

        assertThat(actual)
                .as("To accept an addition, copy %s over api.txt", actual.toAbsolutePath())
                .hasSameTextualContentAs(Project.file("api.txt"));
    }

    private static List<String> namesOutsideInternal(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name ->
                            name.endsWith(".class") && !name.contains(".internal.") && !name.contains("package-info"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .sorted()
                    .toList();
        }
    }

    private static void describe(Class<?> type, StringBuilder api) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        api.append(Modifier.toString(type.getModifiers())).append(' ').append(type.getName());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> api.append(" : ").append(parent));
        api.append('\n');
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(member ->
                        signature(member).replace(type.getName() + ".", "").replace("java.lang.", ""))
                .sorted()
                .forEach(line -> api.append("  ").append(line).append('\n'));
    }

    private static String signature(Member member) {
        if (member instanceof Method method) {
            Object fallback = method.getDefaultValue();
            return method.toGenericString()
                    + (fallback == null ? "" : " default " + Arrays.deepToString(new Object[] {fallback}));
        }
        return member instanceof Field field ? field.toGenericString() : ((Constructor<?>) member).toGenericString();
    }
}
