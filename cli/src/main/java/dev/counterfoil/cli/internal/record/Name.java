package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step in the paths of the {@link Field}s, which together form a tree. */
final class Name {
    private final byte[] text;
    private final List<Name> children = new ArrayList<>();
    private @Nullable Field field;

    private Name(byte[] text) {
        this.text = text;
    }

    /** Returns the tree's root, which stands for the record itself. */
    static Name root() {
        Name root = new Name(new byte[0]);
        for (Field field : Field.values()) {
            Name name = root;
            for (String step : field.path().split("\\.", -1)) {
                name = name.add(step.getBytes(UTF_8));
            }
            name.field = field;
        }
        return root;
    }

    @Nullable
    Field field() {
        return field;
    }

    @Nullable
    Name child(byte[] bytes, int from, int to) {
        for (int i = 0; i < children.size(); i++) {
            Name child = children.get(i);
            if (child.text.length == to - from
                    && child.text[0] == bytes[from]
                    && Arrays.equals(child.text, 0, to - from, bytes, from, to)) {
                return child;
            }
        }
        return null;
    }

    private Name add(byte[] step) {
        Name child = child(step, 0, step.length);
        if (child == null) {
            child = new Name(step);
            children.add(child);
        }
        return child;
    }
}
