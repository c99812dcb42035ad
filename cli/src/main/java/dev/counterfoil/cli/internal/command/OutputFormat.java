package dev.counterfoil.cli.internal.command;

/** The values of {@code --output}. */
enum OutputFormat {
    TABLE,
    JSON,
    CSV
}
