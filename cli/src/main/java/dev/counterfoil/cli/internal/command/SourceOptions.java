package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The parameters that name the sources which a command reads. */
final class SourceOptions {
    static final String HELP =
            "A journal directory, a file or application log, or - for standard input." + " Several are merged by time.";

    @Parameters(arity = "1..*", paramLabel = "SOURCE", description = HELP)
    List<Path> paths = new ArrayList<>();

    @Mixin
    DecryptionOptions decryption = new DecryptionOptions();

    MergedSources open(Shell shell, ReadErrors problems) throws IOException {
        return MergedSources.open(paths, shell.in(), decryption.reading(problems, shell.progress("Reading")));
    }

    /** Says why a result is empty. */
    static String nothingIn(MergedSources trail) {
        return trail.count() == 0
                ? "No records were found. A log holds them only if counterfoil.log.format is json."
                : "Nothing matches among " + Units.count(trail.count(), "record") + ".";
    }
}
