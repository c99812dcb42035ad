package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.paths.Position;
import dev.counterfoil.internal.snapshot.Representation.Scalar;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Applies the rules of {@link Siblings} to the members of one bean or map, or to the arguments of one call. */
final class SiblingValues {
    /** A longer label is not searched for a secret's name. */
    private static final int LONGEST_LABEL = 1024;

    private static final int LONGEST_QUERY = 16 * 1024;

    private final TypeDescriptors types;
    private final Masker masker;
    private final Siblings siblings = new Siblings();
    private @Nullable String query;

    private SiblingValues(TypeDescriptors types, Masker masker) {
        this.types = types;
        this.masker = masker;
    }

    /** Returns null if no member depends on another. A value is only asked for if it may speak of a sibling. */
    static @Nullable SiblingValues of(
            TypeDescriptors types,
            Masker masker,
            int count,
            IntFunction<String> names,
            IntFunction<@Nullable Object> values) {
        boolean dependent = false;
        boolean labelled = false;
        boolean variables = false;
        for (int i = 0; i < count; i++) {
            FieldRule rule = rule(masker, names.apply(i));
            dependent |= Siblings.canHide(rule);
            labelled |= Siblings.canLabel(rule);
            variables |= rule.is(Meaning.GRAPHQL_VARIABLES);
        }
        if (!dependent) {
            return null;
        }
        SiblingValues all = new SiblingValues(types, masker);
        for (int i = 0; i < count; i++) {
            FieldRule rule = rule(masker, names.apply(i));
            all.siblings.add(rule);
            if ((labelled && (rule.is(Meaning.LABEL) || rule.is(Meaning.FLAG)))
                    || (variables && rule.is(Meaning.GRAPHQL_QUERY))) {
                all.read(rule, values.apply(i));
            }
        }
        return all;
    }

    /** Returns whether the value of a member with this name can be hidden by a sibling. */
    static boolean canHide(Masker masker, String name) {
        return Siblings.canHide(rule(masker, name));
    }

    /** Returns a member's place, with what its siblings hide of its value. */
    Position apply(Position at, @Nullable Object value) {
        FieldRule member = at.rule();
        if (query != null && member.is(Meaning.GRAPHQL_VARIABLES)) {
            return EitherPosition.of(at, masker.withVariablesOf(query).root());
        }
        boolean scalar = value instanceof CharSequence || value instanceof Number || value instanceof byte[];
        return Siblings.canHide(member)
                ? at.and(siblings.ruleFor(member, scalar).asWhole())
                : at;
    }

    private static FieldRule rule(Masker masker, String name) {
        return name.length() <= LONGEST_LABEL ? masker.rule(name) : FieldRule.NONE;
    }

    private void read(FieldRule member, @Nullable Object value) {
        try {
            ConvertedValue converted = ConvertedValue.of(value, null, types);
            if (converted == null || !(converted.representation() instanceof Scalar scalar)) {
                return;
            }
            CharSequence text = scalar.text().apply(converted.value());
            if (member.is(Meaning.GRAPHQL_QUERY)) {
                query = text.subSequence(0, Math.min(text.length(), LONGEST_QUERY))
                        .toString();
            } else if (text.length() <= LONGEST_LABEL && member.is(Meaning.FLAG)) {
                siblings.addFlag(text.toString());
            } else if (text.length() <= LONGEST_LABEL) {
                siblings.addLabel(masker.rule(text.toString()));
            }
        } catch (Throwable failure) {
            Mark.keepInterruption(failure);
            siblings.addLabel(FieldRule.secret(Reason.UNREADABLE)); // It might have named a secret.
        }
    }
}
