package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.source.ReadOptions;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option of every command that reads what records say. It takes files, since arguments are public on a host. */
final class DecryptionOptions {
    @Option(
            names = "--encryption-key",
            paramLabel = "FILE",
            description = "The key of an encrypted journal. Repeat it for older keys.")
    List<Path> files = new ArrayList<>();

    ReadOptions reading(ReadErrors problems, Progress progress) throws KeyException {
        return new ReadOptions(keys(), problems, progress);
    }

    List<EncryptionKey> keys() throws KeyException {
        List<EncryptionKey> keys = new ArrayList<>();
        for (Path file : files) {
            keys.add(EncryptionKey.load(file));
        }
        return keys;
    }
}
