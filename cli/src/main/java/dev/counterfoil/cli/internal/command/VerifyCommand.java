package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.VerificationText;
import dev.counterfoil.cli.internal.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check that no record was changed, removed or reordered.",
        customSynopsis = "@|bold counterfoil verify|@ [OPTIONS] (DIR | DUMP...)",
        footer = """

            Exits with 0 when intact, 1 when damaged, and 2 when it could not check.

            Examples:
              counterfoil verify journal --public-key keys/signing.pub
              counterfoil verify journal --public-key keys/signing.pub --checkpoint shop.log
              kcat -C -e -b kafka:9092 -t audit | counterfoil verify - --public-key all.pub""")
final class VerifyCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(
            arity = "1..*",
            paramLabel = "DIR | DUMP...",
            hideParamSyntax = true,
            description = "A journal directory. Or the dump of a Kafka topic, as files or - for standard input:"
                    + " several nodes' records, in any order, with duplicates.")
    List<Path> sources = new ArrayList<>();

    @Mixin
    VerificationOptions verification = new VerificationOptions();

    VerifyCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        boolean journal = sources.stream().anyMatch(Files::isDirectory);
        if (journal && sources.size() > 1) {
            shell.fail("verify takes one journal directory at a time, and nothing beside it");
            return Exit.ERROR;
        }
        Verification verdict =
                journal ? verification.verifyJournal(sources.get(0), shell) : verification.verifyDump(sources, shell);
        Output out = shell.out();
        VerificationText.findings(verdict).forEach(finding -> out.say(TextStyle.BAD, finding));
        verdict.chains().forEach(chain -> out.say(TextStyle.PLAIN, VerificationText.describe(chain)));
        verdict.unchecked().forEach(sentence -> out.say(TextStyle.DOUBTFUL, "Not checked: " + sentence));
        out.say(verdict.intact() ? TextStyle.GOOD : TextStyle.BAD, VerificationText.headline(verdict));

        return verdict.intact() ? Exit.OK : Exit.NO;
    }
}
