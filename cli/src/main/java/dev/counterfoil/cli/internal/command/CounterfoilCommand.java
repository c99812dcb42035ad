package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.internal.policy.PathPattern;
import dev.counterfoil.internal.policy.StatusPattern;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The root command, which runs the others and turns a failure into a message and an exit status. */
@Command(
        name = "counterfoil",
        description = "Searches, explains and verifies a Counterfoil audit trail.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = """

            Each command has its own --help.

            Examples:
              counterfoil search journal --since 15m --status 5xx
              counterfoil show journal 019b3a5e-7c11-7d42-9f0a-3e5b8c1d2f47
              counterfoil history journal Customer/17
              kubectl logs deploy/shop | counterfoil stats -
              counterfoil report journal --out report.html
              counterfoil verify journal --public-key keys/signing.pub""")
public final class CounterfoilCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private CounterfoilCommand() {}

    /** Runs a command, and returns its exit status. */
    public static int run(Shell shell, String... arguments) {
        try {
            int status = execute(shell, arguments);
            // An empty write clears a line of progress that nothing has followed.
            shell.err().write("");
            shell.out().flush();
            shell.err().flush();
            return status;
        } catch (RuntimeException | Error e) {
            // Left to the runtime, it would exit with 1, which from verify means tampering.
            return explain(e, shell);
        }
    }

    private static int execute(Shell shell, String[] arguments) {
        StringWriter help = new StringWriter();
        CommandLine line =
                model(shell, arguments.length == 0 ? "" : arguments[0]).setOut(new PrintWriter(help));
        if (arguments.length == 0) {
            shell.err().write(line.getUsageMessage(Help.Ansi.OFF));
            return Exit.ERROR;
        }
        int status = line.execute(arguments);
        shell.out().write(help.toString());
        return status;
    }

    /** Returns the command line with the command of this name or, if there is none, with all commands. */
    static CommandLine model(Shell shell, String name) {
        Times times = new Times(shell.clock());
        CommandLine line = new CommandLine(new CounterfoilCommand());
        commands(shell, name).forEach(line::addSubcommand);
        line.registerConverter(Instant.class, converter(times::instant))
                .registerConverter(Duration.class, converter(Times::duration))
                .registerConverter(PathPattern.class, converter(PathPattern::of))
                .registerConverter(StatusPattern.class, converter(StatusPattern::of))
                .registerConverter(FilterOptions.Label.class, converter(FilterOptions.Label::parse))
                .registerConverter(FilterOptions.Count.class, converter(FilterOptions.Count::parse))
                .setCaseInsensitiveEnumValuesAllowed(true)
                // A user's name, or text to look for, may begin with @.
                .setExpandAtFiles(false)
                .setColorScheme(Help.defaultColorScheme(shell.out().hasColour() ? Help.Ansi.ON : Help.Ansi.OFF))
                .setParameterExceptionHandler((wrong, unused) -> explainCall(wrong, shell))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, shell));
        line.getCommandSpec().version("counterfoil " + version());
        line.getSubcommands().values().forEach(CounterfoilCommand::layOutHelp);
        return line;
    }

    /** Returns only the command that is called for, if one is: modelling the others would slow every start. */
    private static List<Object> commands(Shell shell, String name) {
        List<Object> all = List.of(
                new SearchCommand(shell),
                new ShowCommand(shell),
                new HistoryCommand(shell),
                new StatsCommand(shell),
                new ReportCommand(shell),
                new VerifyCommand(shell),
                new ExportCommand(shell),
                new EraseCommand(shell),
                new KeygenCommand(shell),
                new MaskCommand(shell),
                new CompletionCommand(shell));
        List<Object> named = all.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(name))
                .toList();
        return named.isEmpty() ? all : named;
    }

    private static void layOutHelp(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24)
                .parameterListHeading("%n");
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, CounterfoilCommand::optionList);
    }

    /** Lists the filters under a heading of their own. */
    private static String optionList(Help help) {
        List<OptionSpec> filters = FilterOptions.of(help.commandSpec());
        if (filters.isEmpty()) {
            return help.optionList();
        }
        List<OptionSpec> others = new ArrayList<>(help.commandSpec().options());
        others.removeAll(filters);
        return help.optionListExcludingGroups(others)
                + help.createHeading("%nFilters (all must hold; repeat one to allow any of its values):%n")
                + help.optionListExcludingGroups(filters);
    }

    private static String version() {
        return Objects.requireNonNullElse(
                CounterfoilCommand.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static int explainCall(ParameterException wrong, Shell shell) {
        CommandLine command = wrong.getCommandLine();
        // A mistyped flag is the cause, even where the parser first misses the flag that was meant.
        String unknown = command.getUnmatchedArguments().stream().findFirst().orElse("");
        if (unknown.startsWith("-")) {
            String flag = unknown.split("=", 2)[0];
            shell.fail("Unknown option: '" + flag + "'");
            suggest(flag, command.getCommandSpec().optionsMap().keySet(), shell);
        } else if (!unknown.isEmpty() && command.getParent() == null) {
            shell.fail("Unknown command: '" + unknown + "'");
            suggest(unknown, command.getSubcommands().keySet(), shell);
        } else {
            shell.fail(String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
        }
        shell.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.ERROR;
    }

    private static void suggest(String typed, Collection<String> names, Shell shell) {
        List<String> meant = Suggestions.nearest(typed, names);
        if (!meant.isEmpty()) {
            shell.note("Did you mean " + String.join(" or ", meant) + "?");
        }
    }

    private static int explain(Throwable failure, Shell shell) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException io) {
            if (String.valueOf(io.getMessage()).contains("Broken pipe")) {
                return Exit.READER_LEFT;
            }
            shell.fail(describe(io));
        } else if (cause instanceof OutOfMemoryError) {
            shell.fail("out of memory. Allow more with JAVA_OPTS=-Xmx1g");
        } else {
            shell.fail("this is a fault in the program. Please report it with these lines:");
            trace(failure, shell.err());
        }
        return Exit.ERROR;
    }

    private static void trace(Throwable failure, Output err) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().forEach(line -> err.say(TextStyle.PLAIN, line.replace("\t", "  ")));
        err.flush();
    }

    /** The message of these exceptions is only a file's name. */
    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + " already exists, and was left as it is";
        } else if (failure instanceof NotDirectoryException) {
            return failure.getMessage() + " is not a directory";
        }
        return String.valueOf(failure.getMessage());
    }
}
