package dev.counterfoil.internal.mask.paths;

import dev.counterfoil.internal.mask.names.NameWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A state in the automaton of a set of JSON paths. Never changed once it is shared. */
final class PathTrieNode {
    private static final Pattern SEGMENT = Pattern.compile(
            "(?<deep>\\.\\.)?+(?:\\.?+(?:\\*|\\[\\*])|\\.?+\\[['\"](?<quoted>[^'\"]++)['\"]]|\\.?+(?<name>[^.\\[\\]*?()]++))");

    private final Map<String, PathTrieNode> members;
    private final boolean loops;
    private @Nullable PathTrieNode any;
    private @Nullable PathTrieNode deep;
    private @Nullable PathTrieNode inArray;
    private boolean last;

    private PathTrieNode(Map<String, PathTrieNode> members, boolean loops) {
        this.members = members;
        this.loops = loops;
    }

    static boolean isPath(String path) {
        return new PathTrieNode(new HashMap<>(), false).add(path);
    }

    /** Returns the first states for some paths, where a bare name stands for {@code $..name}. */
    static List<PathTrieNode> start(List<String> paths) {
        PathTrieNode root = new PathTrieNode(new HashMap<>(), false);
        paths.forEach(root::add);
        List<PathTrieNode> steps = new ArrayList<>();
        enter(paths.isEmpty() ? null : root, steps);
        return steps;
    }

    static List<PathTrieNode> member(List<PathTrieNode> steps, String letters) {
        List<PathTrieNode> next = new ArrayList<>();
        for (PathTrieNode step : steps) {
            enter(step.members.get(letters), next);
            enter(step.any, next);
            enter(step.loops ? step : null, next);
        }
        return next;
    }

    /** An array takes a wildcard if there is one, and is otherwise passed through. */
    static List<PathTrieNode> item(List<PathTrieNode> steps) {
        List<PathTrieNode> next = new ArrayList<>();
        for (PathTrieNode step : steps) {
            enter(step.any, next);
            enter(step.inArray == null || step.loops ? step : step.inArray, next);
        }
        return next;
    }

    static boolean endsAPath(List<PathTrieNode> steps) {
        for (PathTrieNode step : steps) {
            if (step.last) {
                return true;
            }
        }
        return false;
    }

    private static void enter(@Nullable PathTrieNode step, List<PathTrieNode> steps) {
        if (step != null && !steps.contains(step)) {
            steps.add(step);
            enter(step.deep, steps);
        }
    }

    private boolean add(String nameOrPath) {
        String path = nameOrPath.startsWith("$") ? nameOrPath : "$.." + nameOrPath;
        Matcher segment = SEGMENT.matcher(path);
        PathTrieNode step = this;
        for (int at = 1; at < path.length(); at = segment.end()) {
            if (!segment.region(at, path.length()).lookingAt()) {
                return false;
            }
            String name = segment.group("quoted") != null ? segment.group("quoted") : segment.group("name");
            step = segment.group("deep") == null ? step : step.addDeep();
            step = name == null ? step.addAny() : step.addMember(name);
        }
        step.last = true;
        if (step.inArray != null) {
            step.inArray.last = true;
        }
        return path.length() > 1;
    }

    private PathTrieNode addMember(String name) {
        return members.computeIfAbsent(
                NameWords.of(name).letters(), letters -> new PathTrieNode(new HashMap<>(), false));
    }

    private PathTrieNode addDeep() {
        if (deep == null) {
            deep = new PathTrieNode(new HashMap<>(), true);
        }
        return deep;
    }

    private PathTrieNode addAny() {
        if (any == null) {
            any = new PathTrieNode(new HashMap<>(), false);
            inArray = new PathTrieNode(members, false);
            inArray.last = last;
        }
        return any;
    }
}
