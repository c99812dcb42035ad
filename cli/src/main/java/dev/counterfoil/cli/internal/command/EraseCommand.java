package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.erase.OlderRecords;
import dev.counterfoil.cli.internal.erase.RecordTable;
import dev.counterfoil.cli.internal.record.RecordScanner;
import dev.counterfoil.cli.internal.text.Listing;
import dev.counterfoil.cli.internal.text.TableListing;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "erase",
        description = "Replace the records of a subject, user or request with tombstones.",
        customSynopsis =
                "@|bold counterfoil erase|@ [OPTIONS] DIR (--subject ID | --user NAME |%n                         --request ID)",
        footer = """

            The journal still verifies afterwards. The application may be running.
            Copies in other sinks, in backups and in reports are not reached.

            Examples:
              counterfoil erase journal --subject customer/17
              counterfoil erase journal --subject customer/17 --reason 'ticket 4711' --yes
              counterfoil erase journal --user alice --signing-key keys/signing.key --yes""")
final class EraseCommand implements Callable<Integer> {
    private static final int MAX_REASON = 500;

    private final Shell shell;

    @Parameters(paramLabel = "DIR", description = "A journal directory.")
    Path directory = Path.of("");

    @ArgGroup(multiplicity = "1")
    Whose whose = new Whose();

    @Option(names = "--yes", description = "Erase for good. Without it, the records are only listed.")
    boolean yes;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why, such as a ticket's number. It is kept for good, so do not name the person.")
    @Nullable
    String reason;

    @Option(names = "--signing-key", paramLabel = "FILE", description = "The journal's own key, if it is signed.")
    @Nullable
    Path signingKey;

    @Option(
            names = "--jdbc-url",
            paramLabel = "URL",
            description =
                    "Also erase from the jdbc sink's table, as in jdbc:postgresql://host/db?user=name. The password comes from PGPASSWORD or ~/.pgpass.")
    @Nullable
    String jdbcUrl;

    @Mixin
    DecryptionOptions decryption = new DecryptionOptions();

    static final class Whose {
        @Option(
                names = "--subject",
                paramLabel = "ID",
                description = "Every record of this subject, with the exchanges and calls that carried the same data.")
        @Nullable
        String subject;

        @Option(names = "--user", paramLabel = "NAME", description = "Every record of this user's requests.")
        @Nullable
        String user;

        @Option(names = "--request", paramLabel = "ID", description = "Every record of this request.")
        @Nullable
        String request;

        /** Returns what was asked for, or nothing if its name or id is blank. */
        Optional<ErasureScope> scope() {
            return given(subject)
                    .<ErasureScope>map(ErasureScope.Subject::new)
                    .or(() -> given(user).map(ErasureScope.User::new))
                    .or(() -> given(request).map(ErasureScope.Request::new));
        }

        private static Optional<String> given(@Nullable String value) {
            return Optional.ofNullable(value).filter(text -> !text.isBlank());
        }
    }

    EraseCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        ErasureScope scope = whose.scope().orElse(null);
        if (scope == null) {
            shell.fail("the name or id to erase is empty");
            return Exit.ERROR;
        }
        if (reason != null && reason.length() > MAX_REASON) {
            shell.fail("--reason has more than " + MAX_REASON + " characters");
            return Exit.ERROR;
        }
        SigningKey key = signingKey == null ? null : SigningKey.load(signingKey);
        List<EncryptionKey> encryptionKeys = decryption.keys();
        Erasure.Summary summary;
        try (RecordTable table = jdbcUrl == null ? null : RecordTable.open(jdbcUrl, System.getenv("PGPASSWORD"))) {
            Erasure erasure = new Erasure(directory, scope, encryptionKeys, table == null ? OlderRecords.NONE : table)
                    .reportingTo(shell.progress("Reading"));
            summary = yes ? apply(erasure, key) : preview(erasure);
            if (yes && table != null) {
                long rows = table.erase(directory, key, new Decryptor(encryptionKeys));
                shell.out()
                        .say(
                                TextStyle.STRONG,
                                "Replaced " + Units.count(rows, "row") + " of the table with tombstones.");
            }
        }
        if (whose.user != null) {
            shell.note("Records that only mention the user, such as a failed login, stay. Find them with search --text,"
                    + " and erase them with --request.");
        } else if (whose.subject != null) {
            shell.note("Other requests stay, and so do the changes of entities that name no subject. Look for the"
                    + " person's data in them with search --text, and erase them with --request.");
        }
        return summary.unreadable().isEmpty() ? Exit.OK : Exit.NO;
    }

    private Erasure.Summary apply(Erasure erasure, @Nullable SigningKey key) throws IOException {
        List<EncodedRecord> statements = new ArrayList<>();
        Erasure.Summary summary = erasure.apply(key, reason, shell.clock(), statements::add);
        if (foundAny(summary)) {
            shell.out().say(TextStyle.STRONG, "Erased " + extent(summary) + ".");
            shell.out()
                    .say(
                            TextStyle.PLAIN,
                            "Copies in other sinks, in archives, in backups and in reports were not reached.");
        }
        if (!statements.isEmpty()) {
            shell.out().say(TextStyle.PLAIN, "No application has logged this checkpoint. Keep it with the others:");
            shell.out()
                    .say(TextStyle.PLAIN, statements.get(statements.size() - 1).json());
        }
        shell.out().flush();
        return summary;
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
        if (foundAny(summary)) {
            shell.out().say(TextStyle.STRONG, "Would erase " + extent(summary) + ". Add --yes to do it.");
        }
        return summary;
    }

    /** Warns of the lines that could not be read, and says so if nothing matches. */
    private boolean foundAny(Erasure.Summary summary) {
        summary.unreadable()
                .forEach(line -> shell.warn(line + ": this damaged line stays, and may hold what was to be erased"));
        boolean any = summary.records() > 0 || summary.setAside() > 0;
        if (!any) {
            shell.note("No record matches, so there is nothing to erase.");
        }
        return any;
    }

    private static String extent(Erasure.Summary summary) {
        return Units.count(summary.records(), "record") + " in " + Units.count(summary.segments(), "segment")
                + (summary.setAside() > 0 ? ", and " + summary.setAside() + " that a sink had set aside" : "");
    }
}
