package dev.counterfoil.cli.internal.command;

/** The values of {@code --output}. */
enum Form {
    TABLE,
    JSON,
    CSV
}
