package dev.counterfoil.cli.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** Writes RFC 4180 rows in which no cell is a formula to a spreadsheet. */
public final class Csv {
    /** Where the list separator is a semicolon, a spreadsheet begins a new cell after one, quoted or not. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*+[-=+@－＝＋＠])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]|^ | $");

    private Csv() {}

    public static void write(Output out, List<String> cells) {
        out.write(cells.stream().map(Csv::cell).collect(joining(",", "", "\r\n")));
    }

    private static String cell(String text) {
        String inert = FORMULA.matcher(Visible.of(text)).replaceAll("$1'");
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
