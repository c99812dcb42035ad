package dev.counterfoil.internal.mask.paths;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.NameWords;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Where a value stands among the configured JSON paths. With none, one state serves for every value. Immutable. */
public final class PathMatcherState {
    private static final FieldRule BY_PATH = FieldRule.always(Reason.PATH);
    private static final PathMatcherState HIDDEN = new PathMatcherState(List.of(), List.of(), null);

    private final List<PathTrieNode> start;
    private final List<PathTrieNode> hiding;
    private final @Nullable List<PathTrieNode> allowing;
    private final boolean matters;

    private PathMatcherState(
            List<PathTrieNode> start, List<PathTrieNode> hiding, @Nullable List<PathTrieNode> allowing) {
        this.start = start;
        this.hiding = hiding;
        this.allowing = allowing;
        this.matters = allowing != null || !hiding.isEmpty();
    }

    /** Returns the state of a whole document. Strict mode is on if any path is allowed. */
    public static PathMatcherState root(List<String> hidden, List<String> allowed) {
        List<PathTrieNode> start = PathTrieNode.start(hidden);
        return new PathMatcherState(start, start, allowed.isEmpty() ? null : PathTrieNode.start(allowed));
    }

    /** Returns whether text is a JSON path, or a bare name that stands for {@code $..name}. */
    public static boolean isPath(String path) {
        return PathTrieNode.isPath(path);
    }

    /** Returns whether anything here or below depends on its path. */
    public boolean matters() {
        return matters;
    }

    public boolean strict() {
        return allowing != null;
    }

    public PathMatcherState child(String name) {
        if (!matters()) {
            return this;
        }
        String letters = NameWords.of(name).letters();
        return next(
                PathTrieNode.member(hiding, letters), allowing == null ? null : PathTrieNode.member(allowing, letters));
    }

    public PathMatcherState item() {
        return matters()
                ? next(PathTrieNode.item(hiding), allowing == null ? null : PathTrieNode.item(allowing))
                : this;
    }

    /** Follows a name such as {@code user[phone]}, {@code items.0.sku} or {@code /user/phone}. */
    public PathMatcherState field(String name) {
        PathMatcherState place = this;
        StringTokenizer parts = new StringTokenizer(name, "./[]");
        while (place.matters() && parts.hasMoreTokens()) {
            String part = parts.nextToken();
            place = part.chars().allMatch(Ascii::isDigit) ? place.item() : place.child(part);
        }
        return place;
    }

    /** Returns the state of a document inside the text here: paths both go on and begin anew, and nothing is strict. */
    public PathMatcherState embedded() {
        if (start.isEmpty() && allowing == null) {
            return this;
        }
        List<PathTrieNode> nodes = new ArrayList<>(hiding);
        start.stream().filter(node -> !hiding.contains(node)).forEach(nodes::add);
        return new PathMatcherState(start, nodes, null);
    }

    /** Returns the rule of a name that stands here: one that hides everything, if a path ends here. */
    public FieldRule apply(FieldRule byName) {
        return this == HIDDEN ? byName.and(BY_PATH) : byName;
    }

    /** Returns false if strict mode is on and does not list this place. */
    public boolean scalarAllowed() {
        return allowing == null || PathTrieNode.endsAPath(allowing);
    }

    private PathMatcherState next(List<PathTrieNode> nextHiding, @Nullable List<PathTrieNode> nextAllowing) {
        return PathTrieNode.endsAPath(nextHiding) ? HIDDEN : new PathMatcherState(start, nextHiding, nextAllowing);
    }
}
