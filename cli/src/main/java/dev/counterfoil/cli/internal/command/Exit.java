package dev.counterfoil.cli.internal.command;

/** The exit statuses. Scripts rely on {@link #NO} being an answer, so nothing that merely goes wrong may give it. */
final class Exit {
    static final int OK = 0;
    /** The trail is not intact, the request is not in it, or an erasure cannot be complete. */
    static final int NO = 1;
    /** The call was wrong, or the command could not do its work. */
    static final int ERROR = 2;
    /** What a shell reports for a program that SIGPIPE has ended. */
    static final int READER_LEFT = 141;

    private Exit() {}
}
