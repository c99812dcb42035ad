package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.FieldRule.Scope;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.mask.paths.Position;
import dev.counterfoil.internal.snapshot.PersistentValue.Reference;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an entity's name, such as {@code ApiKey}, hides of its properties. It counts as the name of an object around them,
 * except for ids: they tell whose row it is, so they stay unless they may be the secret itself.
 */
final class EntityNameRules {

    private final Masker masker;
    private final FieldRule enclosing;
    private final List<String> idProperties;

    /** Whether knowing a generated id may be enough to use the entity, as with a token or a session. */
    private final boolean bearer;

    EntityNameRules(String entity, List<String> idProperties, Masker masker) {
        this.masker = masker;
        this.enclosing = masker.rule(entity);
        this.idProperties = idProperties;
        this.bearer = (enclosing.namesASecret() && enclosing.scope() != Scope.HIDDEN) || masker.hides(entity + "Id");
    }

    /** Returns the place of a property that has changed. An association goes by the entity that it leads to. */
    Position property(String name, @Nullable Object before, @Nullable Object after) {
        Position root = masker.root();
        if (idProperties.contains(name)) {
            boolean hidden = hidesId(name, before) || hidesId(name, after);
            return root.member(name).and(hidden ? BeanMember.MASKED : FieldRule.NONE);
        }
        boolean association = before instanceof Reference || after instanceof Reference;
        return (association ? root : root.and(enclosing)).member(name);
    }

    /** Returns the properties that name a row or its subject, with those marked that this name hides. */
    Struct identifying(Struct properties) {
        Struct marked = new Struct(properties.type());
        properties.properties().forEach((name, value) -> {
            boolean hidden = idProperties.contains(name) ? hidesId(name, value) : hides(name, value, false);
            marked.set(name, hidden && value != null ? new MaskedValue(value) : value);
        });
        return marked;
    }

    private boolean hidesId(String name, @Nullable Object value) {
        return hides(name, value, bearer);
    }

    private boolean hides(String name, @Nullable Object value, boolean ifGenerated) {
        if (value == null || value instanceof Reference || !(ifGenerated || enclosing.governsMembers())) {
            return false;
        }
        if (value instanceof Struct parts) {
            return parts.properties().entrySet().stream()
                    .anyMatch(part -> hides(part.getKey(), part.getValue(), ifGenerated));
        }
        FieldRule own = masker.rule(name);
        FieldRule rule = enclosing.scope() == Scope.HIDDEN && own.is(Meaning.ORDINARY) ? own : enclosing.member(own);
        ValueKind kind = ValueKinds.ofString(ScalarWriter.asEcho(value.toString()));
        return rule.hides(kind) || (ifGenerated && kind.isGenerated() && kind != ValueKind.OBJECT_ID);
    }
}
