package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.internal.journal.files.JournalInUseException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SecondWriterTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    @Test
    void isRefusedWhileAnotherProcessWrites() throws IOException {
        TestJournal test = new TestJournal(home).with(JournalKeys.LOCK_TIMEOUT, "100ms");
        try (OtherProcess other = new OtherProcess("true", "hold", home, "")) {
            assertThat(other.readLine()).isEqualTo("holding");

            assertThatThrownBy(test::open)
                    .isInstanceOf(JournalInUseException.class)
                    .hasMessageContaining(test.directory + " is in use by another process");
        }
        assertThat(actions(test.write(records(1, 2)).read())).isEqualTo(numbers(0, 2));
    }

    @Test
    void waitsForAnotherProcessToGo() throws Exception {
        TestJournal test = new TestJournal(home).with(JournalKeys.LOCK_TIMEOUT, "5m");
        FutureTask<?> successor = new FutureTask<>(() -> test.write(records(1, 2)));
        Thread starter = new Thread(successor);
        try (OtherProcess other = new OtherProcess("true", "hold", home, "")) {
            assertThat(other.readLine()).isEqualTo("holding");
            starter.start();
            await().until(() -> starter.getState() == Thread.State.TIMED_WAITING);
        }
        successor.get();

        assertThat(actions(test.read())).isEqualTo(numbers(0, 2));
    }

    @Test
    void doesNotLoosenTheLockByBeingRefusedInTheSameJvm() throws IOException {
        TestJournal test = new TestJournal(home).with(JournalKeys.LOCK_TIMEOUT, "0");
        try (Journal first = test.open()) {
            assertThatThrownBy(test::open).hasMessageContaining("in use by another application in this JVM");
            assertThat(test.verify().findings()).isEmpty();

            try (OtherProcess other = new OtherProcess("true", "open", home, "")) {
                assertThat(other.readLine()).contains("in use by another process");
            }
            first.append(records(0, 1), true);
        }
    }

    @Test
    void takesOverInAnotherClassLoaderOnceTheOldDeploymentHasClosed() throws Exception {
        TestJournal test = new TestJournal(home);
        URL[] classes = {location(Journal.class), location(TestJournal.class), location(Erasure.class)};
        try (URLClassLoader redeployed = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = redeployed.loadClass(TestJournal.class.getName());
            Object theirs = type.getConstructor(Path.class).newInstance(home);
            Object record = type.getMethod("record", String.class).invoke(null, "1");
            FutureTask<?> deployment =
                    new FutureTask<>(() -> type.getMethod("write", List.class).invoke(theirs, List.of(record)));
            Thread deployer = new Thread(deployment);
            try (Journal old = test.open()) {
                deployer.start();
                await().until(() -> deployer.getState() == Thread.State.TIMED_WAITING);
                old.append(records(0, 1), false);
            }
            deployment.get();
        }

        assertThat(actions(test.read())).isEqualTo(numbers(0, 2));
        assertThat(ofKind("lifecycle", test.read())).isEmpty();
        assertThat(test.verify().findings()).isEmpty();
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
