package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.export.Export;
import dev.counterfoil.cli.internal.query.Limit;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write the matching records alone, in a file that verify can check.",
        footer = """

    The file is JSON Lines. Of other records it has only hashes. No signing key is needed.

    Examples:
      counterfoil export journal --user alice --out alice.jsonl
      counterfoil export journal --subject customer/17 --out customer-17.jsonl
      counterfoil export journal --since 2026-03-01 --out since-march.jsonl
      counterfoil verify alice.jsonl --public-key keys/signing.pub""")
final class ExportCommand implements Callable<Integer> {
    private final Shell shell;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "Journal directories and their archives.")
    List<Path> directories = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write, or - for standard output.")
    Path out = Path.of("");

    @Mixin
    DecryptionOptions decryption = new DecryptionOptions();

    @Mixin(name = FilterOptions.NAME)
    FilterOptions filters = new FilterOptions();

    ExportCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        OutputFile file = new OutputFile(out);
        file.check(directories, spec);
        Limit limit = filters.newLimit();
        Export export = new Export(filters.filter().and(entry -> limit.take()), decryption.keys(), shell::warn);
        Progress progress = file.isStandardOutput() ? Progress.NONE : shell.progress("Exporting");
        Export.Summary summary = file.write(
                shell,
                stream -> export.write(
                        directories, FilterOptions.asTyped(spec), shell.clock().instant(), stream, progress));
        shell.note("Wrote " + (file.isStandardOutput() ? "an export" : out) + " with "
                + Units.count(summary.records(), "record") + ".");
        if (summary.unsigned() > 0) {
            shell.warn("Left out: " + Units.count(summary.unsigned(), "matching record")
                    + " that no checkpoint covers, after a crash. Start the application, and export again.");
            return Exit.NO;
        }
        return Exit.OK;
    }
}
