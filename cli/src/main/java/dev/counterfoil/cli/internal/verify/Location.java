package dev.counterfoil.cli.internal.verify;

/** A line of a file. */
record Location(String source, long line) {
    @Override
    public String toString() {
        return source + ":" + line;
    }
}
