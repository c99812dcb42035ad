package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.keys.KeyGeneration;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.internal.journal.JournalKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "keygen", description = "Generate the keys that sign or encrypt a journal.", footer = """

            The files are for their owner only, and none is ever overwritten.

            Examples:
              counterfoil keygen keys
              counterfoil keygen keys --encryption""")
final class KeygenCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "Where to write signing.key and signing.pub. The default is the current directory.")
    Path directory = Path.of("");

    @Option(names = "--encryption", description = "Write encryption.key in place of those two.")
    boolean encryption;

    KeygenCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        if (encryption) {
            Path key = directory.resolve("encryption.key");
            KeyGeneration.generateEncryptionKey(key);
            say("Wrote " + key + ". Back it up: without it the records cannot be read. In the application, set");
            say("  " + JournalKeys.ENCRYPTION_KEY.name() + "=" + key.toAbsolutePath());
        } else {
            Path privateKey = directory.resolve("signing.key");
            Path publicKey = directory.resolve("signing.pub");
            KeyGeneration.generateSigningKeys(privateKey, publicKey);
            say("Wrote " + privateKey + ". Keep it secret. In the application, set");
            say("  " + JournalKeys.SIGNING_KEY.name() + "=" + privateKey.toAbsolutePath());
            say("Wrote " + publicKey + ". Give it to whoever verifies the journal:");
            say("  counterfoil verify DIR --public-key " + publicKey);
        }
        return Exit.OK;
    }

    private void say(String text) {
        shell.out().say(TextStyle.PLAIN, text);
    }
}
