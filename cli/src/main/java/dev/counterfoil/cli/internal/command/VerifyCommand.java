package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.VerificationJson;
import dev.counterfoil.cli.internal.text.VerificationText;
import dev.counterfoil.cli.internal.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check that no record was changed, removed or reordered.",
        customSynopsis = "@|bold counterfoil verify|@ [OPTIONS] (DIR... | EXPORT | DUMP...)",
        footer = """

            Exits with 0 when it passes, 1 on a finding, and 2 when it could not check.

            Examples:
              counterfoil verify journal --public-key keys/signing.pub
              counterfoil verify node-* --strict --public-key all.pub --checkpoint shop.log
              counterfoil verify alice.jsonl --public-key keys/signing.pub
              kcat -C -e -b kafka:9092 -t audit | counterfoil verify - --public-key all.pub""")
final class VerifyCommand implements Callable<Integer> {
    /** The values of {@code --output}. */
    enum ResultFormat {
        TEXT,
        JSON
    }

    private final Shell shell;

    @Parameters(
            arity = "1..*",
            paramLabel = "DIR... | EXPORT | DUMP...",
            hideParamSyntax = true,
            description =
                    "Journal directories and their archives. Or an export. Or the dump of a topic or table, as files or - for standard input:"
                            + " several nodes' records, in any order, with duplicates.")
    List<Path> sources = new ArrayList<>();

    @Mixin
    VerificationOptions options = new VerificationOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FORM",
            completionCandidates = Choices.ResultFormats.class,
            description = "text (the default) or json.")
    ResultFormat format = ResultFormat.TEXT;

    VerifyCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        boolean journals = sources.stream().anyMatch(Files::isDirectory);
        for (Path source : sources) {
            if (journals && !Files.isDirectory(source)) {
                throw Files.exists(source)
                        ? new IOException(
                                "verify takes either directories or files, and " + source + " is no directory")
                        : new NoSuchFileException(source.toString());
            }
        }
        Verification verification =
                journals ? options.verifyJournals(sources, shell) : options.verifyFiles(sources, shell);
        Output out = shell.out();
        if (format == ResultFormat.JSON) {
            out.say(TextStyle.PLAIN, VerificationJson.of(verification, options.strict));
        } else {
            VerificationText.findings(verification).forEach(finding -> out.say(TextStyle.BAD, finding));
            verification.chains().forEach(chain -> out.say(TextStyle.PLAIN, VerificationText.describe(chain)));
            VerificationText.remarks(verification).forEach(remark -> out.say(TextStyle.DOUBTFUL, remark));
            out.say(verification.intact() ? TextStyle.GOOD : TextStyle.BAD, VerificationText.headline(verification));
        }
        return verification.intact() ? Exit.OK : Exit.NO;
    }
}
