package dev.counterfoil.internal.log;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.Trails;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogSinkTest {
    private static final String NAME = "Zoë 李 😀";

    private final Logger audit = Logger.getLogger("counterfoil.audit");
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final Handler handler = new StreamHandler(file, new Formatter() {
        @Override
        public String format(LogRecord record) {
            return record.getMessage() + "\n";
        }
    });

    @AutoClose
    private final LogLines own = new LogLines("dev.counterfoil");

    /** A handler around another, as JBoss Log Manager has them. */
    public static final class Outer extends StreamHandler {
        private final Handler inner;

        Outer(Handler inner) {
            this.inner = inner;
        }

        public Handler[] getHandlers() {
            return new Handler[] {inner};
        }
    }

    @BeforeEach
    void logToTheFileAlone() {
        audit.setUseParentHandlers(false);
        audit.addHandler(handler);
    }

    @AfterEach
    void restoreLogging() {
        audit.setUseParentHandlers(true);
        audit.setLevel(null);
        List.of(audit.getHandlers()).forEach(audit::removeHandler);
    }

    @ParameterizedTest
    @ValueSource(strings = {"logger", "handler", "nested handler", "no handler"})
    void warnsOnceAtStartUpOfWhateverDiscardsRecords(String obstacle) {
        if (obstacle.equals("logger")) {
            audit.setLevel(Level.WARNING);
        } else {
            handler.setLevel(Level.WARNING);
        }
        if (obstacle.endsWith(" handler")) {
            audit.removeHandler(handler);
        }
        if (obstacle.startsWith("nested")) {
            audit.addHandler(new Outer(handler));
        }

        Counterfoil trail = Counterfoil.builder().build();
        List<String> atStart = warnings();
        trail.close();

        assertThat(atStart).hasSize(1).isEqualTo(warnings());
    }

    @Test
    void warnsOnlyWhenTheLastHandlerStopsTakingRecords() {
        Handler quiet = new StreamHandler();
        quiet.setLevel(Level.SEVERE);
        audit.addHandler(quiet);
        try (Counterfoil trail = Counterfoil.builder().build()) {
            assertThat(trail.flush(PATIENCE)).isTrue();
            assertThat(warnings()).isEmpty();

            handler.setLevel(Level.WARNING);
        }

        assertThat(warnings()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"US-ASCII", "ISO-8859-1", "windows-1252", "UTF-8"})
    void losesNoCharacterToAHandlersEncoding(String encoding) throws IOException {
        String line = log(encoding, "json");

        assertThat(AuditRecord.parse(line).field("counterfoil.details")).contains(NAME);
        assertThat(line.contains(NAME)).isEqualTo(encoding.equals("UTF-8"));
    }

    @Test
    void losesNoCharacterOfText() throws IOException {
        assertThat(log("US-ASCII", "text")).contains("Zo\\u00eb \\u674e \\ud83d\\ude00");
    }

    private String log(String encoding, String format) throws IOException {
        handler.setEncoding(encoding);
        try (Counterfoil trail = Trails.with("counterfoil.log.format=" + format).build()) {
            trail.context().event("greeted", NAME);
        }
        handler.flush();
        return file.toString(UTF_8)
                .lines()
                .filter(line -> line.contains("greeted"))
                .findFirst()
                .orElseThrow();
    }

    private List<String> warnings() {
        return own.messages().stream()
                .filter(message -> message.contains("the log sink discards"))
                .toList();
    }
}
