package dev.counterfoil.cli;

import dev.counterfoil.cli.internal.command.CounterfoilCommand;
import dev.counterfoil.cli.internal.command.Shell;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(CounterfoilCommand.run(Shell.ofThisProcess(), arguments));
    }
}
