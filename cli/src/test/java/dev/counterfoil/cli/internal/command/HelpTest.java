package dev.counterfoil.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.text.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What helps a person at a terminal: help, the manual, suggestions, completion and progress. */
class HelpTest {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Path MANUAL = Path.of("../docs/command-line.md");

    @TempDir
    Path folder;

    static Set<String> commands() {
        return model().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpEndsWithExamplesThatParse(String command) {
        String help = Run.of(command, "--help").out();
        List<String> examples =
                help.substring(help.indexOf("Examples:\n")).lines().skip(1).toList();

        assertThat(help.lines()).allMatch(line -> line.length() <= 80);
        assertThat(examples)
                .allMatch(line -> line.startsWith("  "))
                .anyMatch(line -> line.contains("counterfoil " + command));
        examples.forEach(HelpTest::parse);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theManualListsExactlyTheFlagsOfEachCommand(String command) throws IOException {
        Set<String> documented = flagsInTables(command);
        Set<String> real = new TreeSet<>();
        for (OptionSpec option :
                model().getSubcommands().get(command).getCommandSpec().options()) {
            real.add(option.longestName());
        }
        real.remove("--help");
        if (real.contains("--since")) {
            documented.addAll(flagsInTables("Filters"));
        }
        if (real.contains("--encryption-key")) {
            documented.addAll(flagsInTables("Sources"));
        }
        if (command.equals("report")) {
            documented.addAll(flagsInTables("verify"));
            documented.remove("--output");
        }

        assertThat(documented).isEqualTo(real);
    }

    @Test
    void theManualsExamplesParse() throws IOException {
        List<String> examples = Files.readAllLines(MANUAL).stream()
                .filter(line -> line.matches("(\\$ |\\./|kcat .*\\| )?counterfoil .*"))
                .toList();

        assertThat(examples).hasSizeGreaterThan(commands().size()).allSatisfy(HelpTest::parse);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        serach journal                    | Did you mean search?
        hist journal Customer/17          | Did you mean history?
        search - --sbject customer/17     | Did you mean --subject?
        search - --stauts=5xx             | Did you mean --status?
        search - -user ada                | Did you mean --user?
        history - Customer/17 --ful       | Did you mean --full?
        erase journal --usr ada           | Did you mean --user?
        report journal --otu page.html    | Did you mean --out?
        """)
    void suggestsWhatWasMeant(String call, String suggestion) {
        Run run = Run.of((Object[]) call.split(" ", -1));

        assertThat(run.err()).contains("Unknown", suggestion);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void suggestsNothingThatIsFarOff() {
        assertThat(Run.of("banana").err()).contains("Unknown command: 'banana'").doesNotContain("Did you mean");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hi                               | history
        erase journal --su               | --subject
        search journal --security login_ | login_failed
        """)
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletes(String typed, String completion) throws Exception {
        Path script = Files.writeString(
                folder.resolve("completion"), Run.of("completion").out());
        Process bash = new ProcessBuilder("bash", "-c", """
            source "$1"
            compopt() { [[ $1 != +o ]] || echo "bash may no longer complete files"; }
            COMP_LINE=$2 COMP_WORDS=($2)
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _complete_counterfoil
            echo "${COMPREPLY[@]}"
            """, "bash", script.toString(), "counterfoil " + typed).start();

        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(completion);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        search JOURNAL                    | Searching
        show JOURNAL a                    | Reading
        history JOURNAL Customer/17       | Reading
        stats JOURNAL                     | Reading
        report JOURNAL --out OUT          | Reading
        export JOURNAL --out OUT          | Exporting
        erase JOURNAL --request a         | Reading
        """)
    void showsProgressOnlyOnATerminalAndLeavesNoneBehind(String call, String activity) throws IOException {
        Path journal =
                Journals.write(folder.resolve("journal"), Map.of(), List.of(RecordBuilder.http("a", "GET", "/", 200)));
        Object[] arguments = Stream.of(call.split(" ", -1))
                .map(word -> Map.<String, Object>of("JOURNAL", journal, "OUT", folder.resolve("out"))
                        .getOrDefault(word, word))
                .toArray();

        String shown = Run.onTerminal(Map.of("NO_COLOR", "1"), arguments).err();

        assertThat(shown).contains(activity + ": 100% of 1 MiB");
        assertThat(shown.replaceAll("[A-Za-z]+: \\d+% of 1 MiB\r +\r", ""))
                .isEqualTo(Run.of(arguments).err());
    }

    /** Returns the flags in the first column of the tables under a heading. */
    private static Set<String> flagsInTables(String heading) throws IOException {
        String section =
                Files.readString(MANUAL).split("\n## " + heading + "\n", 2)[1].split("\n## ", 2)[0];
        Set<String> flags = new TreeSet<>();
        section.lines()
                .filter(line -> line.startsWith("| `-"))
                .flatMap(line -> FLAG.matcher(line.split("\\|", -1)[1]).results())
                .forEach(flag -> flags.add(flag.group()));
        return flags;
    }

    private static void parse(String example) {
        if (example.contains("counterfoil ")) {
            String call = example.split("counterfoil ", 2)[1].split(" [|<>#] ", 2)[0];
            model().parseArgs(WORD.matcher(call)
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 2 : 1))
                    .toArray(String[]::new));
        }
    }

    private static CommandLine model() {
        Output nowhere = Shell.output(OutputStream.nullOutputStream(), false, Map.of());
        return CounterfoilCommand.model(
                new Shell(InputStream.nullInputStream(), nowhere, nowhere, Clock.systemUTC()), "");
    }
}
