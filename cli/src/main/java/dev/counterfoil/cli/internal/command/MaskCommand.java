package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.cli.internal.source.Decoding;
import dev.counterfoil.cli.internal.text.Visible;
import dev.counterfoil.internal.capture.http.HttpKeys;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.MaskKeys;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code mask} command, which shows what masking makes of a body. */
@Command(name = "mask", description = "Print a body as it would be recorded.", footer = """

        Examples:
          counterfoil mask order.json --explain
          counterfoil mask --content-type text/csv --config app.properties < users.csv""")
final class MaskCommand implements Callable<Integer> {
    private static final String MASK_KEYS = "counterfoil.mask.";

    private final Shell shell;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The body. The default, or -, is standard input.")
    Path file = Path.of("-");

    @Option(
            names = "--content-type",
            paramLabel = "TYPE",
            description = "The body's Content-Type. Without it, the content decides.")
    @Nullable
    String contentType;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A properties file with the application's counterfoil.* settings.")
    @Nullable
    Path config;

    @Option(names = "--explain", description = "Say which rule hid each value, and which setting would change that.")
    boolean explain;

    MaskCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        Masker masker;
        int maxBytes;
        MaskExplanation explanation;
        try {
            Settings settings = settings();
            masker = Masker.from(settings);
            explanation = new MaskExplanation(settings.get(MaskKeys.KEYS));
            maxBytes = Math.toIntExact(settings.get(HttpKeys.BODY_BYTES));
            settings.unaskedUnder(MASK_KEYS).stream()
                    .filter(name -> !name.equals(MaskKeys.HASH_SECRET.name()))
                    .forEach(name -> shell.warn("Unknown key " + name + " is ignored."));
        } catch (IllegalArgumentException e) {
            shell.fail(config + ": " + e.getMessage());
            return Exit.ERROR;
        }
        byte[] sent = read(maxBytes + 1);
        RawBody body =
                new RawBody(sent, Math.min(sent.length, maxBytes), sent.length > maxBytes, contentType, null, maxBytes);
        Bytes masked = new Bytes(sent.length);

        BodyState state = masker.explain(body, masked, explanation::add);
        if (state == BodyState.BINARY || state == BodyState.UNDECODABLE) {
            shell.warn("Nothing of this body would be recorded: its state is " + state.text() + ".");
            return Exit.NO;
        }
        print(masked.toString());
        if (state == BodyState.TRUNCATED) {
            shell.note("The body is cut at " + maxBytes + " bytes, which " + HttpKeys.BODY_BYTES.name() + " sets.");
        }
        if (explain) {
            explanation.lines(masked).forEach(shell::note);
        }
        return Exit.OK;
    }

    private Settings settings() throws IOException {
        Map<String, String> values = new TreeMap<>();
        if (config != null) {
            Properties properties = new Properties();
            try (InputStream in = open(config)) {
                properties.load(new InputStreamReader(Decoding.toUtf8(in), UTF_8));
            }
            properties.forEach((key, value) -> values.put(key.toString(), value.toString()));
            for (String key : values.keySet()) {
                if (key.startsWith(MASK_KEYS) && properties.getProperty(key).contains("\uFFFD")) {
                    throw new IOException(config + ": " + key + " is not in UTF-8; convert the file with iconv");
                }
            }
        }
        values.keySet().stream()
                .filter(key -> key.startsWith("%") && key.contains("." + MASK_KEYS))
                .forEach(key -> shell.warn(key + " is ignored, since it holds for one profile only."));
        return Settings.of(values);
    }

    private byte[] read(int most) throws IOException {
        if (file.toString().equals("-")) {
            return shell.in().readNBytes(most);
        }
        try (InputStream in = open(file)) {
            return in.readNBytes(most);
        }
    }

    private static InputStream open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException(path + " is a directory");
        }
        return Files.newInputStream(path);
    }

    /** A pipe gets the very bytes of the record. On a terminal, the body's control characters must not act. */
    private void print(String masked) {
        if (shell.out().isTerminal()) {
            masked.lines().forEach(line -> shell.out().line(Visible.of(line)));
        } else {
            shell.out().write(masked);
        }
        shell.out().flush();
    }
}
