package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.Limit;
import dev.counterfoil.cli.internal.query.RecentIds;
import dev.counterfoil.cli.internal.query.WorkSelector;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.source.ReadOptions;
import dev.counterfoil.cli.internal.text.CsvListing;
import dev.counterfoil.cli.internal.text.Listing;
import dev.counterfoil.cli.internal.text.TableListing;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "search", description = "List the records that pass the filters.", footer = """

            Examples:
              counterfoil search journal --since 15m --status 5xx
              counterfoil search journal --user alice --target 'order/*' --output csv
              counterfoil search journal --subject customer/17
              counterfoil search journal --security login_failed,denied --limit 20
              counterfoil search shop.log stock.log.gz --slower-than 500ms
              counterfoil search journal --since 1m --outcome failure --follow
              counterfoil search journal --text 'out of stock' --output json | jq .error""")
final class SearchCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 200;

    private final Shell shell;
    private boolean found;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FORM",
            completionCandidates = Choices.OutputFormats.class,
            description = "table (the default), json (one record a line) or csv.")
    OutputFormat form = OutputFormat.TABLE;

    @Option(
            names = {"-f", "--follow"},
            description = "Go on to list new records as they are written, across rotation.")
    boolean follow;

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Mixin(name = FilterOptions.NAME)
    FilterOptions filters = new FilterOptions();

    SearchCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        boolean piped = sources.paths.stream().anyMatch(MergedSources::isStandardInput);
        if (follow && piped && sources.paths.size() > 1) {
            shell.fail("--follow cannot wait on standard input and on other sources at once");
            return Exit.ERROR;
        }
        // A program that reads the results may be writing to the same terminal, and could not clear the line first.
        Progress progress = shell.out().isTerminal() ? shell.progress("Searching") : Progress.NONE;
        ReadOptions options = sources.decryption.reading(new ReadErrors(shell::warn), progress);
        try (MergedSources trail = MergedSources.open(
                sources.paths, shell.in(), follow ? options.following() : options.only(filters.wantedIds()))) {
            Listing listing = listing();
            Limit limit = filters.newLimit();
            Consumer<Entry> results = limit.on(entry -> list(entry, listing));
            if (form == OutputFormat.TABLE && !follow) {
                WorkSelector work = new WorkSelector(filters.filter(), results);
                trail.read(work, limit::isReached);
                work.finish();
            } else {
                readEach(trail, results, limit, follow && !piped);
            }
            listing.finish();
            if (!found) {
                shell.note(SourceOptions.nothingIn(trail));
            }
        }
        return Exit.OK;
    }

    /** Lists start records too: an export must be whole, and a live view cannot wait to see if the end comes. */
    private void readEach(MergedSources trail, Consumer<Entry> results, Limit limit, boolean forever)
            throws IOException {
        Predicate<Entry> filter = filters.filter();
        RecentIds seen = new RecentIds();
        Consumer<Entry> each = entry -> {
            if (filter.test(entry) && seen.add(entry.text(Field.ID))) {
                results.accept(entry);
            }
        };
        trail.read(each, limit::isReached);
        if (forever && !found) {
            shell.note("Nothing matches so far. Waiting for more; Ctrl-C stops.");
        }
        while (forever && !limit.isReached() && pause()) {
            trail.read(each, limit::isReached);
        }
    }

    private void list(Entry entry, Listing listing) {
        found = true;
        listing.add(entry);
        if (follow) {
            shell.out().flush();
        }
    }

    private Listing listing() {
        return switch (form) {
            case TABLE -> new TableListing(shell.out(), sources.paths.size() > 1, follow, follow);
            case JSON -> Listing.json(shell.out());
            case CSV -> new CsvListing(shell.out());
        };
    }

    private static boolean pause() {
        try {
            Thread.sleep(POLL_MILLIS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
