package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.Limit;
import dev.counterfoil.cli.internal.query.WorkSelector;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.stats.Caveats;
import dev.counterfoil.cli.internal.stats.Statistics;
import dev.counterfoil.cli.internal.stats.StatsView;
import dev.counterfoil.cli.internal.text.TextStyle;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "stats", description = "Count, error rate and latency for each route and method.", footer = """

            Examples:
              counterfoil stats journal --since 1h
              counterfoil stats journal --kind http --path '/orders/**' --output csv""")
final class StatsCommand implements Callable<Integer> {
    private final Shell shell;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FORM",
            completionCandidates = Choices.OutputFormats.class,
            description = "table (the default), json (one row a line) or csv.")
    OutputFormat form = OutputFormat.TABLE;

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Mixin(name = FilterOptions.NAME)
    FilterOptions filters = new FilterOptions();

    StatsCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        ReadErrors problems = new ReadErrors(shell::warn);
        Caveats caveats = new Caveats(filters.period(), problems);
        Statistics statistics = new Statistics();
        Predicate<Entry> isWork = Entry::isWork;
        Consumer<Entry> count = statistics::add;
        Limit limit = filters.newLimit();
        WorkSelector work = new WorkSelector(isWork.and(filters.filter()), limit.on(count.andThen(caveats::counted)));
        try (MergedSources trail = sources.open(shell, problems)) {
            trail.read(work.andThen(caveats::read), limit::isReached);
            work.finish();
            if (statistics.isEmpty()) {
                shell.note(SourceOptions.nothingIn(trail));
            }
        }
        StatsView view = new StatsView(shell.out(), statistics);
        switch (form) {
            case TABLE -> view.table();
            case JSON -> view.json();
            case CSV -> view.csv();
        }
        List<String> notes = caveats.sentences();
        if (form != OutputFormat.TABLE || statistics.isEmpty()) {
            notes.forEach(shell::warn);
        } else if (!notes.isEmpty()) {
            shell.out().line("");
            notes.forEach(note -> shell.out().say(TextStyle.DOUBTFUL, note));
        }
        return Exit.OK;
    }
}
