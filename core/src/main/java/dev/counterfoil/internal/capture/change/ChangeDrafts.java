package dev.counterfoil.internal.capture.change;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.capture.context.EventDrafts;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drafts the records of changes, under the exchange or call that was current when this object was made. */
public final class ChangeDrafts {

    private static final int EMPTY_DIFF = "[]".length();

    private final @Nullable Operation parent;
    private final EventDrafts drafts;
    private final Snapshots snapshots;
    private final Masker masker;

    ChangeDrafts(Recorder recorder) {
        this.parent = recorder.current();
        this.drafts = new EventDrafts(recorder);
        this.snapshots = recorder.snapshots();
        this.masker = parent == null ? recorder.masker() : parent.masker();
    }

    boolean isUnder(@Nullable Operation operation) {
        return parent == operation;
    }

    RequestContext context() {
        return drafts.context();
    }

    /** Returns null for an update that changed nothing which is recorded. */
    @Nullable
    Draft of(EntityChange change) {
        EntityType type = change.type();
        Struct nothing = new Struct(type.javaType());
        Struct before = requireNonNullElse(change.before(), nothing);
        Struct after = requireNonNullElse(change.after(), nothing);
        KnownSecrets hidden = new KnownSecrets();
        byte[] diff = snapshots.diff(type, before, after, change.excluded(), masker, hidden);
        if (change.isUpdate() && diff.length == EMPTY_DIFF) {
            return null;
        }
        Struct latest = change.after() == null ? before : after;
        Identity id = identity(type, type.idProperties(), latest, false, hidden);
        List<String> subjects = new ArrayList<>();
        for (SubjectTemplate template : type.subjects()) {
            List<String> names = template.properties();
            // Both, since a row that passes from one person to another is data of each.
            if (change.isUpdate() && !haveSame(names, before, after)) {
                subjects.addAll(render(type, template, before, identity(type, names, before, false, hidden), hidden));
            }
            Identity values = names.equals(type.idProperties()) ? id : identity(type, names, latest, false, hidden);
            subjects.addAll(render(type, template, latest, values, hidden));
        }
        String target = type.name() + "/" + id.text();
        context().secrets().remember(hidden);
        return drafts.change(new RecordContent.Event(change.action(), null, diff, masker), target, subjects);
    }

    Draft ofStatement(EntityType type, String statement, @Nullable Long count) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("statement", statement);
        if (count != null) {
            details.put("count", count);
        }
        byte[] json = snapshots.value(details, false, masker, new KnownSecrets());
        return drafts.change(
                new RecordContent.Event(type.name() + ".bulk", json, null, masker), type.name(), List.of());
    }

    /** An association is its id, which a template may name as {@code ${customer}} or as {@code ${customer.id}}. */
    private List<String> render(
            EntityType type, SubjectTemplate template, Struct state, Identity values, KnownSecrets hidden) {
        List<String> subjects = template.render(values);
        return subjects.isEmpty()
                ? template.render(identity(type, template.properties(), state, true, hidden))
                : subjects;
    }

    private Identity identity(
            EntityType type, List<String> names, Struct state, boolean namedIds, KnownSecrets hidden) {
        Struct part = new Struct(state.type());
        for (String name : names) {
            part.set(name, state.get(name));
        }
        return new Identity(names, snapshots.identity(type, part, namedIds, masker, hidden));
    }

    private static boolean haveSame(List<String> names, Struct before, Struct after) {
        for (String name : names) {
            if (!Objects.equals(after.get(name), before.get(name))) {
                return false;
            }
        }
        return before.type() == after.type();
    }
}
