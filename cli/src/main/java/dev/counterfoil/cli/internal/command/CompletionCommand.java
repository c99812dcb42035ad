package dev.counterfoil.cli.internal.command;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that lets bash or zsh complete commands and flags.",
        footer = """

            Examples:
              counterfoil completion > ~/.counterfoil-completion
              echo 'source ~/.counterfoil-completion' >> ~/.bashrc""")
final class CompletionCommand implements Callable<Integer> {
    private final Shell shell;

    CompletionCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        String script = AutoComplete.bash("counterfoil", CounterfoilCommand.model(shell, ""));
        // Picocli turns off bash's own completion of file names, and has none for a list of paths or for ~/.
        shell.out().write(script.replace("compopt +o default", ":"));
        return Exit.OK;
    }
}
