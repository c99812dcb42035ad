package dev.counterfoil.cdi;

import static dev.counterfoil.cdi.WeldFixture.run;
import static dev.counterfoil.cdi.WeldFixture.weld;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Audits a bean that the Kotlin compiler has made. */
class KotlinTest {
    private static final String SOURCE = """
        import dev.counterfoil.cdi.Audited
        import kotlin.coroutines.*

        @JvmInline value class Iban(val text: String)

        open class Bank {
            var waiting: Continuation<Unit>? = null

            @Audited open fun pay(to: Iban, tags: List<String>) {}

            @Audited internal open fun issueToken(to: Iban): String = "t-17"

            @Audited open suspend fun quick(password: String) {}

            @Audited open suspend fun slow(amount: Int): Int {
                suspendCoroutine { waiting = it }
                throw IllegalStateException("refused")
            }
        }

        fun visit(bank: Bank): String {
            var seen = ""
            bank.pay(Iban("DE02"), emptyList())
            bank.issueToken(Iban("DE03"))
            suspend {
                bank.quick("hunter2")
                bank.slow(5)
            }.startCoroutine(Continuation(EmptyCoroutineContext) { seen = it.exceptionOrNull()?.message ?: "" })
            bank.waiting!!.resume(Unit)
            return seen
        }
        """;

    @Test
    void recordsFunctionsAsTheSourceHasThem(@TempDir Path dir) throws Throwable {
        compile(Files.writeString(dir.resolve("Shop.kt"), SOURCE), dir);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(loader);
            Class<?> bank = loader.loadClass("Bank");
            run("counterfoil.sinks=memory", weld(bank), weld -> {
                assertThat(loader.loadClass("ShopKt")
                                .getMethod("visit", bank)
                                .invoke(null, weld.select(bank).get()))
                        .isEqualTo("refused");

                WeldFixture trail = WeldFixture.in(weld);
                assertThat(trail.calls("event.action"))
                        .containsExactly("Bank.pay", "Bank.issueToken", "Bank.quick", "Bank.slow");
                assertThat(trail.calls("counterfoil.arguments"))
                        .containsExactly(
                                "{\"to\":\"DE02\",\"tags\":[]}",
                                "{\"to\":\"DE03\"}",
                                "{\"password\":\"***\"}",
                                "{\"amount\":5}");
                assertThat(trail.calls("counterfoil.result")).containsExactly(null, "***", null, null);
                assertThat(trail.calls("event.outcome")).containsExactly("success", "success", "success", "unknown");
                assertThat(trail.calls("counterfoil.ending")).endsWith("unobserved");
            });
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static void compile(Path source, Path out) throws URISyntaxException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String path = locationOf(kotlin.Unit.class) + File.pathSeparator + locationOf(Audited.class);
        ExitCode exit = new K2JVMCompiler()
                .exec(
                        new PrintStream(messages, true, UTF_8),
                        "-no-stdlib",
                        "-no-reflect",
                        "-Xdisable-default-scripting-plugin",
                        "-cp",
                        path,
                        "-d",
                        out.toString(),
                        source.toString());
        assertThat(exit).as(messages.toString(UTF_8)).isEqualTo(ExitCode.OK);
    }

    private static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
