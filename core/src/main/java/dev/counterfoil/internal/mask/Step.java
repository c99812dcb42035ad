package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A state in the automaton of a set of JSON paths. Never changed once it is shared. */
final class Step {
    private static final Pattern SEGMENT = Pattern.compile(
            "(?<deep>\\.\\.)?+(?:\\.?+(?:\\*|\\[\\*])|\\.?+\\[['\"](?<quoted>[^'\"]++)['\"]]|\\.?+(?<name>[^.\\[\\]*?()]++))");

    private final Map<String, Step> members;
    private final boolean loops;
    private @Nullable Step any;
    private @Nullable Step deep;
    private @Nullable Step inArray;
    private boolean last;

    private Step(Map<String, Step> members, boolean loops) {
        this.members = members;
        this.loops = loops;
    }

    static boolean isPath(String path) {
        return new Step(new HashMap<>(), false).add(path);
    }

    /** Returns the first states for some paths, where a bare name stands for {@code $..name}. */
    static List<Step> start(List<String> paths) {
        Step root = new Step(new HashMap<>(), false);
        paths.forEach(root::add);
        List<Step> steps = new ArrayList<>();
        enter(paths.isEmpty() ? null : root, steps);
        return steps;
    }

    static List<Step> member(List<Step> steps, String letters) {
        List<Step> next = new ArrayList<>();
        for (Step step : steps) {
            enter(step.members.get(letters), next);
            enter(step.any, next);
            enter(step.loops ? step : null, next);
        }
        return next;
    }

    /** An array takes a wildcard if there is one, and is otherwise passed through. */
    static List<Step> item(List<Step> steps) {
        List<Step> next = new ArrayList<>();
        for (Step step : steps) {
            enter(step.any, next);
            enter(step.inArray == null || step.loops ? step : step.inArray, next);
        }
        return next;
    }

    static boolean endsAPath(List<Step> steps) {
        for (Step step : steps) {
            if (step.last) {
                return true;
            }
        }
        return false;
    }

    private static void enter(@Nullable Step step, List<Step> steps) {
        if (step != null && !steps.contains(step)) {
            steps.add(step);
            enter(step.deep, steps);
        }
    }

    private boolean add(String nameOrPath) {
        String path = nameOrPath.startsWith("$") ? nameOrPath : "$.." + nameOrPath;
        Matcher segment = SEGMENT.matcher(path);
        Step step = this;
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

    private Step addMember(String name) {
        return members.computeIfAbsent(Words.of(name).letters(), letters -> new Step(new HashMap<>(), false));
    }

    private Step addDeep() {
        if (deep == null) {
            deep = new Step(new HashMap<>(), true);
        }
        return deep;
    }

    private Step addAny() {
        if (any == null) {
            any = new Step(new HashMap<>(), false);
            inArray = new Step(members, false);
            inArray.last = last;
        }
        return any;
    }
}
