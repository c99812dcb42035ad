package dev.counterfoil.cli.internal.show;

import static java.util.stream.Collectors.joining;

import dev.counterfoil.cli.internal.query.TreeNode;
import dev.counterfoil.cli.internal.record.Captions;
import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.Field;
import dev.counterfoil.cli.internal.record.FieldChange;
import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.cli.internal.text.Visible;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints requests as trees. Recorded text only ever follows a label, so it cannot pass for a part of the tree. */
public final class TreeView {
    private static final int SHORT_VALUE = 240;
    private static final int MAX_INDENT = 40;
    private static final String INDENT = "   ";

    private final Output out;
    private final boolean full;

    /** What stands before each fact of the record that is being printed. */
    private String margin = "";

    public TreeView(Output out, boolean full) {
        this.out = out;
        this.full = full;
    }

    public void print(List<List<TreeNode>> trees) {
        for (int i = 0; i < trees.size(); i++) {
            if (i > 0) {
                out.line("");
            }
            printTree(trees.get(i));
        }
    }

    private void printTree(List<TreeNode> steps) {
        Entry root = steps.get(0).entry();
        out.say(TextStyle.FAINT, words(named("Request", root, Field.REQUEST), Units.time(root.began()) + " UTC"));
        String circumstances = words(
                named("user", root, Field.USER),
                named("from", root, Field.CLIENT_IP),
                named("service", root, Field.SERVICE),
                named("node", root, Field.NODE),
                named("trace", root, Field.TRACE));
        if (!circumstances.isEmpty()) {
            out.say(TextStyle.FAINT, circumstances);
        }
        out.line("");
        StringBuilder trunk = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            TreeNode step = steps.get(i);
            String branch = "";
            if (step.depth() > 0) {
                trunk.setLength(INDENT.length() * (Math.min(step.depth(), MAX_INDENT) - 1));
                branch = trunk + (step.last() ? "└─ " : "├─ ");
                trunk.append(step.last() ? INDENT : "│  ");
            }
            boolean hasChildren = i + 1 < steps.size() && steps.get(i + 1).depth() > step.depth();
            margin = trunk + (hasChildren ? "│  " : INDENT);
            out.line(out.styled(TextStyle.FAINT, branch) + headline(step, root));
            facts(step, root);
        }
    }

    private String headline(TreeNode step, Entry root) {
        Entry entry = step.entry();
        long offset = (entry.began() - root.began()) * 1000;
        boolean elsewhere = !entry.text(Field.SERVICE).equals(root.text(Field.SERVICE));
        return words(
                out.styled(TextStyle.STRONG, (entry.is(Kind.CLIENT) ? "→ " : "") + shortened(Captions.title(entry))),
                out.styled(TextStyle.of(entry), Captions.result(entry)),
                Units.duration(entry.number(Field.DURATION)),
                out.styled(
                        TextStyle.FAINT,
                        words(
                                step.depth() == 0
                                        ? ""
                                        : (offset < 0 ? "at -" : "at +") + Units.duration(Math.abs(offset)),
                                elsewhere ? named("in", entry, Field.SERVICE) : "")));
    }

    private void facts(TreeNode step, Entry root) {
        Entry entry = step.entry();
        if (step.depth() == 0 && entry.has(Field.PARENT)) {
            fact("parent", "not in these sources");
        }
        if (!entry.text(Field.USER).equals(root.text(Field.USER))) {
            fact("user", entry.text(Field.USER));
        }
        fact("message", entry.text(Field.MESSAGE));
        if (entry.isExchange()) {
            fact("target", entry.text(Field.TARGET));
        }
        fact("security", TextStyle.STRONG, Captions.security(entry));
        fact("subjects", String.join(", ", entry.texts(Field.SUBJECTS)));
        entry.members(Field.LABELS).forEach((name, value) -> fact("label", name + " = " + value.text()));
        message("request", entry, Field.REQUEST_HEADERS, Field.REQUEST_BODY, Field.REQUEST_BODY_STATE);
        entry.members(Field.ARGUMENTS).forEach((name, value) -> fact("argument", name + " = " + Captions.json(value)));
        fact("result", entry.json(Field.RESULT));
        FieldChange.of(entry).forEach(this::change);
        fact("details", entry.json(Field.DETAILS));
        message("response", entry, Field.RESPONSE_HEADERS, Field.RESPONSE_BODY, Field.RESPONSE_BODY_STATE);
        if (!entry.is(Kind.CHANGE)) {
            fact("tx", entry.transaction().replace('_', ' '));
        }
        fact("ending", entry.text(Field.ENDING).replace('_', ' '));
        fact("error", TextStyle.BAD, Captions.error(entry));
        if (full) {
            entry.text(Field.STACK_TRACE)
                    .lines()
                    .forEach(line -> fact("stack", TextStyle.FAINT, line.replace("\t", "  ")));
        }
    }

    private void message(String label, Entry entry, Field headers, Field body, Field state) {
        if (full) {
            RecordedHeaders.of(entry, headers)
                    .all()
                    .forEach(header -> fact(label, header.name() + ": " + header.value()));
        }
        boolean whole = !entry.has(state) || entry.text(state).equals("complete");
        String content = full ? entry.text(body) : entry.text(body).replaceAll("\\r?\\n\\h*+", " ");
        fact(label, words(whole ? "" : "(body " + entry.text(state) + ")", content));
    }

    /** Each side is shortened by itself, so that a long value before does not hide the one after. */
    private void change(FieldChange change) {
        labelled(
                "change",
                out.styled(TextStyle.PLAIN, shortened(change.field()) + ": ")
                        + side(TextStyle.BAD, change.before())
                        + " → "
                        + side(TextStyle.GOOD, change.after()));
    }

    private String side(TextStyle style, @Nullable JsonValue value) {
        return value == null
                ? out.styled(TextStyle.FAINT, "(none)")
                : out.styled(style, shortened(Captions.json(value)));
    }

    private void fact(String label, String value) {
        fact(label, TextStyle.PLAIN, value);
    }

    private void fact(String label, TextStyle style, String value) {
        if (!value.isEmpty()) {
            labelled(label, out.styled(style, shortened(value)));
        }
    }

    private void labelled(String label, String safe) {
        out.line(out.styled(TextStyle.FAINT, margin + label + " ".repeat(10 - label.length())) + safe);
    }

    private String shortened(String value) {
        return full ? value : Visible.cut(value, SHORT_VALUE);
    }

    private static String named(String name, Entry entry, Field field) {
        return entry.has(field) ? name + " " + entry.text(field) : "";
    }

    private static String words(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining("  "));
    }
}
