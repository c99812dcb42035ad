package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.Selection;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.report.Gathering;
import dev.counterfoil.cli.internal.report.Page;
import dev.counterfoil.cli.internal.report.Provenance;
import dev.counterfoil.cli.internal.report.Requests;
import dev.counterfoil.cli.internal.source.Problems;
import dev.counterfoil.cli.internal.source.Trail;
import dev.counterfoil.cli.internal.stats.Caveats;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.cli.internal.text.Verdicts;
import dev.counterfoil.internal.journal.verify.Verdict;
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
    Evidence evidence = new Evidence();

    @Mixin
    Sources sources = new Sources();

    @ArgGroup(validate = false, heading = Criteria.HEADING)
    Criteria criteria = new Criteria();

    ReportCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        Problems problems = new Problems(shell::warn);
        Caveats caveats = new Caveats(criteria.period(), problems);
        Requests requests = new Requests();
        List<Provenance> provenance;
        Gathering gathering = new Gathering(criteria.filter(), tree -> {
            tree.forEach(step -> caveats.counted(step.entry()));
            requests.add(tree);
        });
        try (Trail trail = sources.open(shell, problems, false)) {
            checkDestination();
            provenance = provenance();
            Selection work = new Selection(Entry::isWork, gathering::add);
            trail.read(work.andThen(caveats::read));
            work.finish();
            gathering.finish();
            requests.finish();
            if (requests.count() == 0) {
                shell.note(Sources.nothingIn(trail));
            }
        }
        List<String> notes = new ArrayList<>();
        requests.caveat().ifPresent(notes::add);
        gathering.caveat().ifPresent(notes::add);
        notes.addAll(caveats.sentences());
        notes.forEach(shell::warn);
        write(new Page(shell.clock().instant(), provenance, filters(), notes, requests));
        shell.note("Wrote " + (Trail.isStandardInput(out) ? "a page" : out) + " with "
                + Units.count(requests.count(), "request") + ".");
        return Exit.OK;
    }

    /** Finds a slip before the long read, and keeps the page from taking the place of evidence. */
    private void checkDestination() throws IOException {
        if (Trail.isStandardInput(out)) {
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

    private List<Provenance> provenance() throws IOException {
        List<Provenance> provenance = new ArrayList<>();
        for (Path source : sources.paths) {
            Verdict verdict = Files.isDirectory(source) ? evidence.verifyJournal(source, shell) : null;
            if (verdict != null && !verdict.intact()) {
                shell.warn(source + ": " + Verdicts.headline(verdict));
            } else if (verdict == null && evidence.isGiven()) {
                shell.warn(source + " is not verified, since it is no journal directory. Use verify on it.");
            }
            provenance.add(
                    new Provenance(Trail.isStandardInput(source) ? "standard input" : source.toString(), verdict));
        }
        return provenance;
    }

    private List<String> filters() {
        return spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> option.group() != null)
                .map(option -> option.longestName() + " " + String.join(", ", option.originalStringValues()))
                .toList();
    }

    private void write(Page page) throws IOException {
        if (Trail.isStandardInput(out)) {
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
