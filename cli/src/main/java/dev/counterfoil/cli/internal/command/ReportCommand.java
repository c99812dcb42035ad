package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.Limit;
import dev.counterfoil.cli.internal.query.TransactionOutcomes;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    @Mixin(name = FilterOptions.NAME)
    FilterOptions filters = new FilterOptions();

    ReportCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        OutputFile file = new OutputFile(out);
        ReadErrors problems = new ReadErrors(shell::warn);
        Caveats caveats = new Caveats(filters.period(), problems);
        ReportRequests requests = new ReportRequests();
        TransactionOutcomes outcomes = new TransactionOutcomes();
        List<SourceStatus> statuses;
        Limit limit = filters.newLimit();
        RequestAssembler assembler = new RequestAssembler(filters.filter(), limit.on(tree -> {
            tree.forEach(step -> caveats.counted(step.entry()));
            requests.add(tree);
        }));
        try (MergedSources trail = sources.open(shell, problems)) {
            file.check(sources.paths, spec);
            statuses = statuses();
            WorkSelector work = new WorkSelector(Entry::isWork, assembler::add);
            trail.read(work.andThen(outcomes).andThen(caveats::read), limit::isReached);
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
        Page page = new Page(shell.clock().instant(), statuses, FilterOptions.asTyped(spec), notes, outcomes, requests);
        file.write(shell, stream -> {
            page.writeTo(stream);
            return page;
        });
        shell.note("Wrote " + (file.isStandardOutput() ? "a page" : out) + " with "
                + Units.count(requests.count(), "request") + ".");
        return Exit.OK;
    }

    private List<SourceStatus> statuses() throws IOException {
        List<SourceStatus> statuses = new ArrayList<>();
        for (Path source : sources.paths) {
            Verification result =
                    Files.isDirectory(source) ? verification.verifyJournals(List.of(source), shell) : null;
            if (result != null && !result.intact()) {
                shell.warn(source + ": " + VerificationText.headline(result));
            } else if (result == null && verification.isGiven()) {
                shell.warn(source + " is not verified, since it is no journal directory. Use verify on it.");
            }
            statuses.add(new SourceStatus(
                    MergedSources.isStandardInput(source) ? "standard input" : source.toString(), result));
        }
        return statuses;
    }
}
