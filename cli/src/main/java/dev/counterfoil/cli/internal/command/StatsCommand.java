package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.Selection;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.source.Problems;
import dev.counterfoil.cli.internal.source.Trail;
import dev.counterfoil.cli.internal.stats.Caveats;
import dev.counterfoil.cli.internal.stats.Statistics;
import dev.counterfoil.cli.internal.stats.StatsView;
import dev.counterfoil.cli.internal.text.Style;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import picocli.CommandLine.ArgGroup;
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
            description = "table (the default), json (one row a line) or csv.")
    Form form = Form.TABLE;

    @Mixin
    Sources sources = new Sources();

    @ArgGroup(validate = false, heading = Criteria.HEADING)
    Criteria criteria = new Criteria();

    StatsCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        Problems problems = new Problems(shell::warn);
        Caveats caveats = new Caveats(criteria.period(), problems);
        Statistics statistics = new Statistics();
        Predicate<Entry> isWork = Entry::isWork;
        Consumer<Entry> count = statistics::add;
        Selection work = new Selection(isWork.and(criteria.filter()), count.andThen(caveats::counted));
        try (Trail trail = sources.open(shell, problems, false)) {
            trail.read(work.andThen(caveats::read));
            work.finish();
            if (statistics.isEmpty()) {
                shell.note(Sources.nothingIn(trail));
            }
        }
        StatsView view = new StatsView(shell.out(), statistics);
        switch (form) {
            case TABLE -> view.table();
            case JSON -> view.json();
            case CSV -> view.csv();
        }
        List<String> notes = caveats.sentences();
        if (form != Form.TABLE || statistics.isEmpty()) {
            notes.forEach(shell::warn);
        } else if (!notes.isEmpty()) {
            shell.out().line("");
            notes.forEach(note -> shell.out().say(Style.DOUBTFUL, note));
        }
        return Exit.OK;
    }
}
