package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.record.RecordScanner;
import dev.counterfoil.cli.internal.text.Listing;
import dev.counterfoil.cli.internal.text.TableListing;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.internal.journal.Erasure;
import dev.counterfoil.internal.journal.ErasureScope;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "erase",
        description = "Replace a user's or a request's records with tombstones.",
        customSynopsis = "@|bold counterfoil erase|@ [OPTIONS] DIR (--user NAME | --request ID)",
        footer = """

            The journal still verifies afterwards. Stop the application first.
            Copies in other sinks, in backups and in reports are not reached.

            Examples:
              counterfoil erase journal --user alice
              counterfoil erase journal --user alice --signing-key keys/signing.key --yes""")
final class EraseCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(paramLabel = "DIR", description = "A journal directory.")
    Path directory = Path.of("");

    @ArgGroup(multiplicity = "1")
    Whose whose = new Whose();

    @Option(names = "--yes", description = "Erase for good. Without it, the records are only listed.")
    boolean yes;

    @Option(names = "--signing-key", paramLabel = "FILE", description = "The journal's own key, if it is signed.")
    @Nullable
    Path signingKey;

    @Mixin
    DecryptionOptions decryption = new DecryptionOptions();

    static final class Whose {
        @Option(names = "--user", paramLabel = "NAME", description = "Every record of this user's requests.")
        @Nullable
        String user;

        @Option(names = "--request", paramLabel = "ID", description = "Every record of this request.")
        @Nullable
        String request;
    }

    EraseCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        String name = whose.user != null ? whose.user : whose.request;
        if (name == null || name.isBlank()) {
            shell.fail("the name or id to erase is empty");
            return Exit.ERROR;
        }
        ErasureScope subject = whose.user != null ? new ErasureScope.User(name) : new ErasureScope.Request(name);
        Erasure erasure = new Erasure(directory, subject, decryption.keys());
        SigningKey key = signingKey == null ? null : SigningKey.load(signingKey);
        Erasure.Summary summary = yes ? erasure.apply(key, shell.clock()) : preview(erasure);
        summary.unreadable()
                .forEach(line -> shell.warn(line + ": this damaged line stays, and may hold what was to be erased"));
        if (summary.records() == 0 && summary.setAside() == 0) {
            shell.note("No record matches, so there is nothing to erase.");
        } else if (yes) {
            shell.out().say(TextStyle.STRONG, "Erased " + extent(summary) + ".");
            shell.out().say(TextStyle.PLAIN, "Copies in other sinks, in backups and in reports were not reached.");
        } else {
            shell.out().say(TextStyle.STRONG, "Would erase " + extent(summary) + ". Add --yes to do it.");
        }
        if (whose.user != null) {
            shell.note("Records that only mention the user, such as a login, stay. Find them with search --text,"
                    + " and erase them with --request.");
        }
        return summary.unreadable().isEmpty() ? Exit.OK : Exit.NO;
    }

    private Erasure.Summary preview(Erasure erasure) throws IOException {
        Listing listing = new TableListing(shell.out(), false, true, false);
        RecordScanner scanner = new RecordScanner();
        Erasure.Summary summary = erasure.preview(match -> {
            byte[] record = match.record().utf8();
            try {
                listing.add(scanner.read(record));
            } catch (IllegalArgumentException e) {
                shell.warn(match.file() + ":" + match.line() + ": would be erased too, although " + e.getMessage());
            }
        });
        listing.finish();
        return summary;
    }

    private static String extent(Erasure.Summary summary) {
        return Units.count(summary.records(), "record") + " in " + Units.count(summary.segments(), "segment")
                + (summary.setAside() > 0 ? ", and " + summary.setAside() + " that a sink had set aside" : "");
    }
}
