package dev.counterfoil.cli.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Prints aligned columns. It measures the first rows before it prints any, and after that only ever widens. */
public final class TextTable {
    private static final int WIDEST_PADDED = 60;

    /** A column's heading, and whether its cells are aligned to the right. */
    public record Column(String heading, boolean numeric) {
        public static Column text(String heading) {
            return new Column(heading, false);
        }

        public static Column number(String heading) {
            return new Column(heading, true);
        }
    }

    /** Any text; the table makes it safe. */
    public record Cell(TextStyle style, String text) {
        public static Cell of(String text) {
            return new Cell(TextStyle.PLAIN, text);
        }
    }

    private final Output out;
    private final List<Column> columns;
    private final int rowsToMeasure;
    private final int[] widths;
    private final List<List<Cell>> held = new ArrayList<>();
    private long rows;

    public TextTable(Output out, List<Column> columns, int rowsToMeasure) {
        this.out = out;
        this.columns = columns;
        this.rowsToMeasure = rowsToMeasure;
        widths = new int[columns.size()];
    }

    public void add(List<Cell> row) {
        if (rows++ == 0) {
            hold(columns.stream()
                    .map(column -> new Cell(TextStyle.STRONG, column.heading()))
                    .toList());
        }
        hold(row);
        if (rows >= rowsToMeasure) {
            flush();
        }
    }

    /** Prints the rows that are still held. A table with no rows has no heading either. */
    public void flush() {
        held.forEach(this::print);
        held.clear();
    }

    private void hold(List<Cell> row) {
        held.add(row);
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(WIDEST_PADDED, width(row.get(i))));
        }
    }

    private void print(List<Cell> row) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            Cell cell = row.get(i);
            String padding = " ".repeat(Math.max(0, widths[i] - width(cell)));
            String text = out.styled(cell.style(), cell.text());
            line.append(columns.get(i).numeric() ? padding + text : text + padding)
                    .append("  ");
        }
        out.line(line.toString().stripTrailing());
    }

    private static int width(Cell cell) {
        return Visible.width(Visible.of(cell.text()));
    }
}
