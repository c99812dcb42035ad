package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.WorkSelector;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.report.Page;
import dev.counterfoil.cli.internal.report.ReportRequests;
import dev.counterfoil.cli.internal.report.RequestAssembler;
import dev.counterfoil.cli.internal.report.SourceStatus;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.stats.Caveats;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.cli.internal.text.VerificationText;
import dev.counterfoil.cli.internal.verify.Verification;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Write one HTML page to explore, which works offline.", footer = """

            A request is included, with all its calls, if any of its records passes the
            filters. Beyond 50,000 records the page keeps the newest, and says so.

            Examples:
              counterfoil report journal --out report.html --public-key keys/signing.pub
              counterfoil report shop.log stock.log --since 2h --out incident.html""")
final class ReportCommand implements Callable<Integer> {
    private final Shell shell;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The page to write, or - for standard output.")
    Path out = Path.of("");

    @Mixin
    VerificationOptions verification = new VerificationOptions();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @ArgGroup(validate = false, heading = FilterOptions.HEADING)
    FilterOptions filters = new FilterOptions();

    ReportCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        ReadErrors problems = new ReadErrors(shell::warn);
        Caveats caveats = new Caveats(filters.period(), problems);
        ReportRequests requests = new ReportRequests();
        List<SourceStatus> statuses;
        RequestAssembler assembler = new RequestAssembler(filters.filter(), tree -> {
            tree.forEach(step -> caveats.counted(step.entry()));
            requests.add(tree);
        });
        try (MergedSources trail = sources.open(shell, problems, false)) {
            checkDestination();
            statuses = statuses();
            WorkSelector work = new WorkSelector(Entry::isWork, assembler::add);
            trail.read(work.andThen(caveats::read));
            work.finish();
            assembler.finish();
            requests.finish();
            if (requests.count() == 0) {
                shell.note(SourceOptions.nothingIn(trail));
            }
        }
        List<String> notes = new ArrayList<>();
        requests.caveat().ifPresent(notes::add);
        assembler.caveat().ifPresent(notes::add);
        notes.addAll(caveats.sentences());
        notes.forEach(shell::warn);
        write(new Page(shell.clock().instant(), statuses, filters(), notes, requests));
        shell.note("Wrote " + (MergedSources.isStandardInput(out) ? "a page" : out) + " with "
                + Units.count(requests.count(), "request") + ".");
        return Exit.OK;
    }

    /** Finds a slip before the long read, and keeps the page from taking the place of evidence. */
    private void checkDestination() throws IOException {
        if (MergedSources.isStandardInput(out)) {
            return;
        }
        if (Files.isDirectory(out)) {
            throw new ParameterException(spec.commandLine(), "--out names a directory, not a file: " + out);
        }
        if (!Files.isDirectory(folder(out))) {
            throw new NoSuchFileException(folder(out).toString());
        }
        for (Path source : sources.paths) {
            boolean segment = Files.isDirectory(source) && out.toString().contains(".jsonl");
            if (Files.exists(out) && Files.exists(source) && Files.isSameFile(source, segment ? folder(out) : out)) {
                throw new ParameterException(spec.commandLine(), "--out would overwrite a source: " + out);
            }
        }
    }

    private List<SourceStatus> statuses() throws IOException {
        List<SourceStatus> statuses = new ArrayList<>();
        for (Path source : sources.paths) {
            Verification verdict = Files.isDirectory(source) ? verification.verifyJournal(source, shell) : null;
            if (verdict != null && !verdict.intact()) {
                shell.warn(source + ": " + VerificationText.headline(verdict));
            } else if (verdict == null && verification.isGiven()) {
                shell.warn(source + " is not verified, since it is no journal directory. Use verify on it.");
            }
            statuses.add(new SourceStatus(
                    MergedSources.isStandardInput(source) ? "standard input" : source.toString(), verdict));
        }
        return statuses;
    }

    private List<String> filters() {
        return spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> option.group() != null)
                .map(option -> option.longestName() + " " + String.join(", ", option.originalStringValues()))
                .toList();
    }

    private void write(Page page) throws IOException {
        if (MergedSources.isStandardInput(out)) {
            page.writeTo(shell.out().stream());
        } else if (Files.exists(out) && !Files.isRegularFile(out)) {
            write(page, out);
        } else {
            // A temporary file is for its owner only, like the journal, and a failure leaves an older page whole.
            Path target = Files.exists(out) ? out.toRealPath() : out;
            Path draft = Files.createTempFile(folder(target), ".counterfoil", ".tmp");
            try {
                write(page, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void write(Page page, Path file) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            page.writeTo(stream);
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(".").normalize();
    }
}
