package dev.counterfoil.cli;

import dev.counterfoil.cli.internal.command.CounterfoilCommand;
import dev.counterfoil.cli.internal.command.Shell;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        // Each start would otherwise load converters for types that no option has, and look for Groovy.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(CounterfoilCommand.run(Shell.ofThisProcess(), arguments));
    }
}
