package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.history.History;
import dev.counterfoil.cli.internal.history.HistoryView;
import dev.counterfoil.cli.internal.query.TransactionOutcomes;
import dev.counterfoil.cli.internal.query.WorkSelector;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.source.ReadOptions;
import dev.counterfoil.cli.internal.stats.Caveats;
import dev.counterfoil.cli.internal.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "history",
        description = "Show who changed one thing, field by field.",
        customSynopsis = "@|bold counterfoil history|@ [OPTIONS] SOURCE... TARGET",
        footer = """

            Examples:
              counterfoil history journal Customer/17
              counterfoil history journal Order/42 --since 7d --user alice
              counterfoil history node-1 node-2 Customer/17 --output csv""")
final class HistoryCommand implements Callable<Integer> {
    private final Shell shell;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "SOURCE... TARGET",
            hideParamSyntax = true,
            description = SourceOptions.HELP + " Then what was changed, such as Customer/17.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FORM",
            completionCandidates = Choices.OutputFormats.class,
            description = "table (the default), json (one field's change a line) or csv.")
    OutputFormat form = OutputFormat.TABLE;

    @Option(names = "--full", description = "Shorten no value in the table.")
    boolean full;

    @Mixin
    DecryptionOptions decryption = new DecryptionOptions();

    @Mixin(name = FilterOptions.NAME)
    FilterOptions filters = new FilterOptions();

    HistoryCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        if (arguments.size() < 2) {
            throw new ParameterException(spec.commandLine(), "Give a SOURCE, and then a TARGET such as Customer/17");
        }
        String target = arguments.get(arguments.size() - 1);
        List<Path> paths =
                arguments.stream().limit(arguments.size() - 1L).map(Path::of).toList();
        History history = new History(target);
        ReadErrors problems = new ReadErrors(shell::warn);
        Caveats caveats = new Caveats(filters.period(), problems);
        Predicate<Entry> concerned = history::concerns;
        WorkSelector work = new WorkSelector(concerned.and(filters.filter()), history::add);
        Predicate<Entry> hidden = history::hasHiddenId;
        LongAdder hiddenIds = new LongAdder();
        WorkSelector maybe = new WorkSelector(hidden.and(filters.filter()), change -> hiddenIds.increment());
        TransactionOutcomes outcomes = new TransactionOutcomes();
        List<Entry> changes;
        ReadOptions options = decryption.reading(problems, shell.progress("Reading"));
        try (MergedSources trail = MergedSources.open(paths, shell.in(), options)) {
            trail.read(work.andThen(maybe).andThen(outcomes).andThen(caveats::read));
            work.finish();
            maybe.finish();
            changes = history.changes().stream()
                    .limit(filters.limit.value())
                    .map(outcomes::resolve)
                    .toList();
            if (changes.isEmpty()) {
                shell.note("No change to " + target + " was found. " + SourceOptions.nothingIn(trail));
            }
        }
        HistoryView view = new HistoryView(shell.out(), changes);
        switch (form) {
            case TABLE -> view.table(full);
            case JSON -> view.json();
            case CSV -> view.csv();
        }
        shell.out().flush();
        if (changes.stream().anyMatch(history::isBulk)) {
            shell.note("A bulk statement does not say which rows it changed, so " + target + " may be among them.");
        }
        if (hiddenIds.sum() > 0) {
            shell.note("The id is hidden in " + Units.count(hiddenIds.sum(), "change") + ", so " + target
                    + " may be among them. Ask for '" + history.hiddenTarget() + "' to see them.");
        }
        if (history.leftOut() > 0) {
            shell.warn("Left out: " + Units.count(history.leftOut(), "older change")
                    + " beyond 32 MiB. Use --until to see them.");
        }
        caveats.sentences().forEach(shell::warn);
        return Exit.OK;
    }
}
