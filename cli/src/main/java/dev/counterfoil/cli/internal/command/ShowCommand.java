package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.query.TransactionOutcomes;
import dev.counterfoil.cli.internal.query.TreeNode;
import dev.counterfoil.cli.internal.query.Trees;
import dev.counterfoil.cli.internal.query.WorkSelector;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.record.WantedIds;
import dev.counterfoil.cli.internal.show.Curl;
import dev.counterfoil.cli.internal.show.TreeView;
import dev.counterfoil.cli.internal.source.MergedSources;
import dev.counterfoil.cli.internal.source.ReadErrors;
import dev.counterfoil.cli.internal.source.ReadOptions;
import dev.counterfoil.cli.internal.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "show",
        description = "Show one request as a tree of its calls.",
        customSynopsis = "@|bold counterfoil show|@ [OPTIONS] SOURCE... REQUEST_ID",
        footer = """

            Examples:
              counterfoil show journal 019b3a5e-7c11-7d42-9f0a-3e5b8c1d2f47
              counterfoil show shop.log stock.log checkout-17 --full
              counterfoil show journal checkout-17 --curl --base-url http://localhost:8080""")
final class ShowCommand implements Callable<Integer> {
    private static final long MAX_BYTES = 32 << 20;

    private final Shell shell;
    private final List<Entry> entries = new ArrayList<>();
    private long bytes;
    private long leftOut;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "SOURCE... REQUEST_ID",
            hideParamSyntax = true,
            description = SourceOptions.HELP + " Then the request's id, or its trace id.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--full", description = "Add headers and stack traces, and shorten nothing.")
    boolean full;

    @Option(names = "--curl", description = "Print a command that repeats the request, in place of the tree.")
    boolean curl;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "Where --curl sends it, in place of the recorded host.")
    @Nullable
    String baseUrl;

    @Mixin
    DecryptionOptions decryption = new DecryptionOptions();

    ShowCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        if (arguments.size() < 2) {
            throw new ParameterException(spec.commandLine(), "Give a SOURCE, and then a REQUEST_ID");
        }
        if (baseUrl != null && !curl) {
            throw new ParameterException(spec.commandLine(), "--base-url goes with --curl");
        }
        String id = arguments.get(arguments.size() - 1);
        List<Path> paths =
                arguments.stream().limit(arguments.size() - 1L).map(Path::of).toList();
        TransactionOutcomes outcomes = new TransactionOutcomes();
        WantedIds wanted = new WantedIds(List.of(Field.REQUEST, Field.TRACE), List.of(id));
        ReadOptions options = decryption.reading(new ReadErrors(shell::warn), shell.progress("Reading"));
        try (MergedSources trail = MergedSources.open(paths, shell.in(), options.only(wanted))) {
            WorkSelector work = new WorkSelector(wanted, this::keep);
            trail.read(work.andThen(outcomes));
            work.finish();
            if (entries.isEmpty()) {
                shell.note("The request " + id + " was not found. " + SourceOptions.nothingIn(trail));
                return Exit.NO;
            }
        }
        if (leftOut > 0) {
            shell.warn("Left out " + Units.count(leftOut, "record") + " beyond the first 32 MiB. search lists all.");
        }
        List<List<TreeNode>> trees =
                Trees.of(entries.stream().map(outcomes::resolve).toList());
        if (curl) {
            return repeat(trees);
        }
        new TreeView(shell.out(), full).print(trees);
        return Exit.OK;
    }

    private void keep(Entry entry) {
        bytes += entry.weight();
        // A request's own record comes after those of its calls, and is the one that matters most.
        if (bytes <= MAX_BYTES || (!entry.has(Field.PARENT) && bytes <= MAX_BYTES * 5 / 4)) {
            entries.add(entry);
        } else {
            bytes -= entry.weight();
            leftOut++;
        }
    }

    private int repeat(List<List<TreeNode>> trees) {
        List<Entry> exchanges = trees.stream()
                .flatMap(tree -> tree.stream()
                        .map(TreeNode::entry)
                        .filter(Entry::isExchange)
                        .limit(1))
                .toList();
        if (exchanges.isEmpty()) {
            shell.note("The request has no record of an HTTP exchange to repeat.");
            return Exit.NO;
        }
        if (exchanges.size() > 1) {
            shell.warn(exchanges.size() + " exchanges have this id. The command repeats the first.");
        }
        Curl command = new Curl(exchanges.get(0), baseUrl);
        command.caveats().forEach(shell::warn);
        shell.out().line(command.text());
        return Exit.OK;
    }
}
