package dev.counterfoil.platform.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.AuditName;
import dev.counterfoil.platform.internal.methods.ParameterNames.Names;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParameterNamesTest {
    private static final String SOURCE = """
            import dev.counterfoil.cdi.AuditName;
            import jakarta.ws.rs.*;

            public class Bank extends Base implements Api<String> {
                public void transfer(long cents, double rate, String iban) { int local = 1; }
                public void transfer(String from, String... others) {}
                public static void open(long id, String owner) {}
                public void save(String entity) {}
                public void find(@AuditName("number") @PathParam("id") long key, @QueryParam("q") String text) {}
                public void twice(@AuditName("pin") int first, @AuditName("pin") int second, @AuditName(" ") int third) {}
                public void none() {}
            }
            class Base {
                public void inherited(String reason) {}
            }
            interface Api<T> {
                void save(@FormParam("item") T value);
                default void close(long account, String why) {}
            }
            """;

    @TempDir
    static Path root;

    @BeforeAll
    static void compile() throws Exception {
        Path source = Files.writeString(root.resolve("Bank.java"), SOURCE);
        String classPath = Path.of(location(AuditName.class).toURI())
                + File.pathSeparator
                + Path.of(location(PathParam.class).toURI());
        for (List<String> flags : List.of(List.of("-g"), List.of("-g:none"), List.of("-parameters", "-g:none"))) {
            String[] arguments = Stream.concat(
                            flags.stream(),
                            Stream.of(
                                    "-proc:none",
                                    "-cp",
                                    classPath,
                                    "-d",
                                    build(flags.get(0)).toString(),
                                    source.toString()))
                    .toArray(String[]::new);
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                    .isZero();
        }
    }

    @Test
    void readsTheDebugTableAcrossWideSlotsAndOverloads() throws Exception {
        assertThat(names("-g", "transfer", long.class, double.class, String.class))
                .isEqualTo(known("cents", "rate", "iban"));
        assertThat(names("-g", "transfer", String.class, String[].class)).isEqualTo(known("from", "others"));
        assertThat(names("-g", "open", long.class, String.class)).isEqualTo(known("id", "owner"));
        assertThat(names("-g", "close", long.class, String.class)).isEqualTo(known("account", "why"));
    }

    @Test
    void followsABridgeToTheMethodThatItCalls() throws Exception {
        assertThat(names("-g", "save", Object.class)).isEqualTo(known("entity"));
        assertThat(names("-g", "inherited", String.class)).isEqualTo(known("reason"));
    }

    @Test
    void prefersAnExplicitNameThenTheSourcesThenTheWires() throws Exception {
        assertThat(names("-parameters", "find", long.class, String.class)).isEqualTo(known("number", "text"));
        assertThat(names("-g", "find", long.class, String.class)).isEqualTo(known("number", "text"));
        assertThat(names("-g:none", "find", long.class, String.class)).isEqualTo(known("number", "q"));
        assertThat(names("-g:none", "save", String.class)).isEqualTo(known("item"));
    }

    @Test
    void saysWhenItHasOnlyPositions() throws Exception {
        assertThat(names("-g:none", "open", long.class, String.class))
                .isEqualTo(new Names(List.of("arg0", "arg1"), true));
        assertThat(names("-g:none", "none")).isEqualTo(known());
    }

    @Test
    void keepsNamesUniqueAndIgnoresABlankOne() throws Exception {
        assertThat(names("-g", "twice", int.class, int.class, int.class)).isEqualTo(known("pin", "pin_2", "third"));
    }

    @Test
    void readsAClassFileOfAFutureJavaAndSurvivesABrokenOrMissingOne(@TempDir Path copy) throws Exception {
        for (String name : List.of("Bank.class", "Base.class", "Api.class")) {
            Files.copy(build("-g").resolve(name), copy.resolve(name));
        }
        try (URLClassLoader loader = loader(copy)) {
            Method open = loader.loadClass("Bank").getMethod("open", long.class, String.class);
            Path file = copy.resolve("Bank.class");
            byte[] bytes = Files.readAllBytes(file);
            bytes[7] = 120;
            Files.write(file, bytes);
            assertThat(ParameterNames.of(open)).isEqualTo(known("id", "owner"));
            Files.write(file, Arrays.copyOf(bytes, 40));
            assertThat(ParameterNames.of(open).guessed()).isTrue();
            Files.delete(file);
            assertThat(ParameterNames.of(open).guessed()).isTrue();
        }
    }

    @Test
    void fallsBackWithoutAsm() throws Exception {
        URL[] path = {location(ParameterNames.class), location(Masked.class)};
        try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
                URLClassLoader application = loader(build("-g"))) {
            Method find = application.loadClass("Bank").getMethod("transfer", String.class, String[].class);
            assertThat(bare.loadClass(ParameterNames.class.getName())
                            .getMethod("of", Method.class)
                            .invoke(null, find))
                    .hasToString("Names[names=[arg0, arg1], guessed=true]");
        }
    }

    public interface Resource {
        void get(@HeaderParam("Authorization") String h, String plain);

        void get(@HeaderParam("Other") Object overload, String plain);
    }

    @Test
    void findsTheWireNameOnTheOverriddenMethodOnly() throws Exception {
        abstract class Implementation implements Resource {
            @Override
            public void get(String h, String plain) {}
        }
        Method get = Implementation.class.getMethod("get", String.class, String.class);
        assertThat(ParameterNames.wireName(get.getParameters()[0])).contains("Authorization");
        assertThat(ParameterNames.wireName(get.getParameters()[1])).isEmpty();
    }

    private static Names names(String flag, String method, Class<?>... parameters) throws Exception {
        try (URLClassLoader loader = loader(build(flag))) {
            return ParameterNames.of(loader.loadClass("Bank").getMethod(method, parameters));
        }
    }

    private static Names known(String... names) {
        return new Names(List.of(names), false);
    }

    private static Path build(String flag) {
        return root.resolve("build" + flag.replace(':', '-'));
    }

    private static URLClassLoader loader(Path classes) throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, ParameterNamesTest.class.getClassLoader());
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
