package dev.counterfoil.internal.mask.scan;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.echoes.HiddenScalars;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One input being masked: its UTF-8, and the edits that scanners have asked for.
 *
 * <p>Text inside text is unescaped and scanned as an input of its own. All layers draw on one budget, in proportion to
 * the outermost input, and what the budget does not cover is hidden unread. That keeps the whole linear.
 */
public final class Scan {
    private static final int MAX_LAYERS = 8;
    private static final int BUDGET_PER_BYTE = 16;
    private static final int BUDGET_AT_LEAST = 4096;
    private static final int MAX_VARIABLES = 32;

    public final MaskRules rules;
    public final byte[] in;
    public final KnownSecrets knownSecrets;
    public final Edits edits;
    private final int length;
    /** The scan of the outermost input, which keeps the budget and the variables. */
    private final Scan outermost;

    private int layer;
    private int cutAt;
    private long budget;
    private @Nullable Set<String> secretVariables;

    public Scan(MaskRules rules, byte[] in, int length, boolean cut, KnownSecrets knownSecrets) {
        this(rules, in, length, cut, knownSecrets, new Edits(), null);
    }

    private Scan(
            MaskRules rules,
            byte[] in,
            int length,
            boolean cut,
            KnownSecrets knownSecrets,
            Edits edits,
            @Nullable Scan outer) {
        this.rules = rules;
        this.in = in;
        this.length = length;
        this.cutAt = cut ? length : -1;
        this.knownSecrets = knownSecrets;
        this.edits = edits;
        this.outermost = outer == null ? this : outer.outermost;
        this.layer = outer == null ? 0 : outer.layer + 1;
        this.budget = (long) BUDGET_PER_BYTE * length + BUDGET_AT_LEAST;
    }

    /** Runs a scanner over the input, and runs it again if it found GraphQL variables that hold secrets. */
    public Scan run(Consumer<Scan> scanner) {
        scanner.accept(this);
        if (secretVariables != null) {
            scanner.accept(
                    new Scan(rules.withNames(secretVariables), in, length, isCut(length), knownSecrets, edits, null));
        }
        return this;
    }

    /** Notes that a GraphQL variable is passed as a secret. Its value may stand anywhere in the input. */
    public void addSecretVariable(String name) {
        if (outermost.secretVariables == null) {
            outermost.secretVariables = new HashSet<>();
        }
        outermost.secretVariables.add(outermost.secretVariables.size() < MAX_VARIABLES ? name : "variables");
    }

    public Set<String> secretVariables() {
        return secretVariables == null ? Set.of() : secretVariables;
    }

    public int length() {
        return length;
    }

    /** Returns whether the input breaks off here, so that what ends here may be the start of something longer. */
    public boolean isCut(int at) {
        return at == cutAt;
    }

    /** Notes that a document breaks off at the end of a range, although nobody said that the input was cut. */
    public void breaksOff(int at) {
        if (at == length) {
            cutAt = at;
        }
    }

    /** Takes bytes that are read once more from the budget, and returns whether it covered them. */
    public boolean affords(int bytes) {
        outermost.budget -= bytes;
        return outermost.budget >= 0;
    }

    /** Hides a value if a rule says so of its kind, and returns whether it did. */
    public boolean judge(FieldRule rule, int from, int to, SourceSyntax syntax) {
        boolean hidden;
        if (syntax.isTree()) {
            hidden = rule.namesASecret();
        } else if (rule.hidesAll() || isCut(to)) {
            hidden = rule.hidesAny();
        } else if (rule.hidesAnyContent() && ValueKinds.hasContent(in, from, to)) {
            hidden = true;
        } else {
            hidden = rule.mayHide(to - from) && rule.hides(kind(from, to, syntax));
        }
        if (hidden) {
            hide(from, to, syntax, rule.reason());
        }
        return hidden;
    }

    /** Hides a scalar if its rule or strict mode says so, and returns whether it did. */
    public boolean judge(FieldRule rule, PathMatcherState place, int from, int to, SourceSyntax syntax) {
        if (rule.hidesAny() && judge(rule, from, to, syntax)) {
            return true;
        }
        if (!place.scalarAllowed()) {
            hide(from, to, syntax, Reason.STRICT_MODE);
            return true;
        }
        return false;
    }

    public ValueKind kind(int from, int to, SourceSyntax syntax) {
        Unescaped value = Unescaped.of(syntax.escaping, in, from, to, false);
        byte[] text = value == null ? in : value.bytes();
        int start = value == null ? from : 0;
        int end = value == null ? to : value.length();
        return syntax == SourceSyntax.JSON_STRING
                ? ValueKinds.ofString(text, start, end)
                : ValueKinds.of(text, start, end);
    }

    /** Hides a value and notes it as a known secret. One that was hidden only for lack of knowledge is not passed on. */
    public void hide(int from, int to, SourceSyntax syntax, Reason reason) {
        boolean doubtful = reason.rule() == Reason.Rule.STRICT_MODE || reason.rule() == Reason.Rule.UNREADABLE;
        hide(from, to, syntax, reason, doubtful ? KnownSecrets.Use.ERRORS : KnownSecrets.Use.EVERYWHERE);
    }

    public void hide(int from, int to, SourceSyntax syntax, Reason reason, KnownSecrets.Use use) {
        String replacement = Edits.HIDDEN;
        if (!affords(to - from)) {
            knownSecrets.overflow();
        } else if (syntax.isTree()) {
            new HiddenScalars(in, knownSecrets, use).note(from, to, syntax == SourceSyntax.XML_TREE);
        } else {
            Unescaped value = Unescaped.of(syntax.escaping, in, from, to, isCut(to));
            replacement = value == null
                    ? conceal(in, from, to, isCut(to), use)
                    : conceal(value.bytes(), 0, value.length(), isCut(to), use);
        }
        edits.add(from, to, syntax.written(replacement), reason);
    }

    /** Hides an object or element in place of its scalars, which the edits since a mark have hidden one by one. */
    public void hideWhole(int mark, int from, int to, SourceSyntax syntax, Reason reason) {
        edits.replaceSince(mark, from, to, syntax.written(Edits.HIDDEN), reason);
    }

    /** Scans what a range says once its escapes are undone. Returns false, having done nothing, if it has none. */
    public boolean unescaped(int from, int to, Escaping escaping, Consumer<Scan> scanner) {
        Unescaped text = Unescaped.of(escaping, in, from, to, isCut(to));
        if (text != null && mayDescend(from, to)) {
            Scan inner = new Scan(rules, text.bytes(), text.length(), isCut(to), knownSecrets, new Edits(), this);
            scanner.accept(inner);
            text.carryBack(inner.edits, edits);
        }
        return text != null;
    }

    /** Scans a range that holds a document of its own, as CDATA may. */
    public void nested(int from, int to, Runnable scanner) {
        if (mayDescend(from, to)) {
            layer++;
            scanner.run();
            layer--;
        }
    }

    /** Hides a range unread. Its secrets are unknown, so no error can be cleared of them. */
    public void leaveOut(int from, int to) {
        edits.add(from, to, Edits.HIDDEN, Reason.UNREADABLE);
        knownSecrets.overflow();
    }

    public void writeTo(Bytes out) {
        edits.apply(in, 0, length, out, rules.listener());
    }

    /** Returns the masked input, which is the given string itself if nothing was hidden. */
    public String result(String original) {
        if (edits.size() == 0) {
            return original;
        }
        Bytes out = new Bytes(length + 8);
        writeTo(out);
        return out.toString();
    }

    private boolean mayDescend(int from, int to) {
        if (layer < MAX_LAYERS && affords(to - from)) {
            return true;
        }
        leaveOut(from, to);
        return false;
    }

    private String conceal(byte[] value, int from, int to, boolean cut, KnownSecrets.Use use) {
        knownSecrets.add(value, from, to, use);
        return cut ? Edits.HIDDEN : rules.style().conceal(value, from, to);
    }
}
