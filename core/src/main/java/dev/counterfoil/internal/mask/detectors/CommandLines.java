package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the passwords in options that only their program explains, as in {@code mysql -pX} and {@code curl -u kim:X}. */
public final class CommandLines {
    private static final Reason REASON = Reason.shape("a password on a command line");

    private static final List<Program> PROGRAMS = List.of(
            new Program(Argument.ATTACHED, "-p", "mysql mysqldump mysqladmin mysqlimport mariadb mariadb-dump 7z"),
            // "login" is the subcommand of docker, podman, az and others.
            new Program(Argument.PASSWORD, "-p", "sshpass login"),
            new Program(Argument.PASSWORD, "-p", "mongo mongosh mongodump mongorestore mongoexport"),
            new Program(Argument.PASSWORD, "-P", "sqlcmd bcp mosquitto_pub mosquitto_sub zip unzip"),
            new Program(Argument.PASSWORD, "-a", "redis-cli valkey-cli"),
            new Program(Argument.PASSWORD, "-w", "ldapsearch ldapadd ldapmodify ldapdelete"),
            new Program(Argument.LOGIN, "-u -U --user --proxy-user", "curl curl.exe"),
            new Program(Argument.PASSWORD, "", "ssh scp sftp rsync")); // After sshpass, their -p is no password.

    private static final Keywords BETWEEN_COMMANDS = Keywords.of("&&", "||", "|", ";");

    private final Scan scan;
    private final byte[] in;
    private final int to;

    /** The words before this were read, each of them once. */
    private int read;

    private @Nullable Program program;

    public CommandLines(Scan scan, int from, int to) {
        this.scan = scan;
        this.in = scan.in;
        this.read = from;
        this.to = to;
    }

    /** Returns whether what follows a hyphen may be one of the options. */
    static boolean mayBeOption(byte[] in, int dash, int to) {
        return dash + 1 < to && (Ascii.isLetter(in[dash + 1]) || in[dash + 1] == '-');
    }

    /** Hides the password in the option that begins at an index, if it has one. */
    public void follow(int dash) {
        if (dash < read) {
            return;
        }
        readWords(dash);
        Program current = program;
        if (current == null) {
            return;
        }
        for (String option : current.options()) {
            int end = dash + option.length();
            if (end < to && Ascii.string(in, dash, end).equals(option)) {
                if (!option.startsWith("--") || Ascii.isOneOf(in[end], " \t=")) {
                    hideArgument(current.argument(), in[end] == '=' ? end + 1 : end);
                }
                return;
            }
        }
        int flags = Ascii.skipLettersAndDigits(in, dash + 1, to);
        if (current.argument() == Argument.LOGIN && flags < to && in[flags - 1] == 'u' && Ascii.isBlank(in[flags])) {
            hideArgument(Argument.LOGIN, flags); // curl -su kim:X
        }
    }

    /** Learns which program the words up to an index belong to. */
    private void readWords(int end) {
        while (read < end) {
            int word = Ascii.wordEnd(in, read, end, "\"'`(/=>[");
            if (word == read) {
                boolean continued = read > 0 && Ascii.isOneOf(in[read - 1], "\\\r");
                program = Ascii.isLineBreak(in[read]) && !continued ? null : program;
                read++;
            } else {
                if (BETWEEN_COMMANDS.has(in, read, word)) {
                    program = null;
                } else if (word < to && Ascii.isBlank(in[word]) && !isInArgument(read)) {
                    program = named(read, word);
                }
                read = word;
            }
        }
    }

    /** Returns whether a word is part of an argument, as "login" is in {@code curl https://a/login}. */
    private boolean isInArgument(int word) {
        return program != null && !Ascii.isBlank(in[word - 1]);
    }

    private @Nullable Program named(int from, int end) {
        for (Program each : PROGRAMS) {
            if (each.names().has(in, from, end)) {
                return each;
            }
        }
        return program;
    }

    private void hideArgument(Argument argument, int afterOption) {
        int start = argument == Argument.ATTACHED ? afterOption : Ascii.skipBlanks(in, afterOption, to);
        if (start == to || (start > afterOption && in[start] == '-')) {
            return;
        }
        int end;
        if (Ascii.isQuote(in[start])) {
            end = Ascii.lineEnd(in, start, Ascii.indexOf(in, start + 1, to, in[start]));
            start++;
        } else {
            end = Ascii.wordEnd(in, start, to, "<");
        }
        read = Math.max(read, end);
        if (argument == Argument.LOGIN) {
            int colon = Ascii.indexOf(in, start, end, ':');
            if (colon == end - 1) {
                end = colon; // A key as the user's name, with no password.
            } else if (colon < end || !scan.isCut(end)) {
                start = colon + 1;
            }
        }
        if (start < end) {
            scan.hide(start, end, SourceSyntax.PLAIN, REASON);
        }
    }

    private enum Argument {
        /** A password with no blank before it. A word after a blank is something else. */
        ATTACHED,
        PASSWORD,
        /** A user's name, a colon and a password. */
        LOGIN
    }

    private record Program(Argument argument, List<String> options, Keywords names) {
        Program(Argument argument, String options, String names) {
            this(argument, options.isEmpty() ? List.of() : List.of(options.split(" ")), Keywords.of(names.split(" ")));
        }
    }
}
