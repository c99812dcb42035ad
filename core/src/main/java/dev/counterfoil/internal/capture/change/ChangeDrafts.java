package dev.counterfoil.internal.capture.change;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.capture.context.EventDrafts;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.Template;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        String target = type.name() + "/" + idOf(type, change.after() == null ? before : after, hidden);
        List<String> subjects = new ArrayList<>();
        for (Template template : type.subjects()) {
            // Both, since a row that passes from one person to another is data of each.
            List<String> names =
                    template.argumentPaths().stream().map(path -> path.get(0)).toList();
            Struct old = only(names, before);
            Struct current = only(names, after);
            if (change.before() != null) {
                subjects.addAll(render(type, template, old, hidden));
            }
            if (change.after() != null && (change.before() == null || !current.equals(old))) {
                subjects.addAll(render(type, template, current, hidden));
            }
        }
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

    /** Returns the masked id: {@code 17} or, if it is composite, its parts in the order of their names: {@code 17,2}. */
    private String idOf(EntityType type, Struct state, KnownSecrets hidden) {
        return join(JsonValue.parse(snapshots.identity(type, only(type.idProperties(), state), false, masker, hidden)));
    }

    /** An association is its id, which a template may name as {@code ${customer}} or as {@code ${customer.id}}. */
    private List<String> render(EntityType type, Template template, Struct needed, KnownSecrets hidden) {
        List<String> subjects = template.renderEach(snapshots.identity(type, needed, false, masker, hidden), null);
        return subjects.isEmpty()
                ? template.renderEach(snapshots.identity(type, needed, true, masker, hidden), null)
                : subjects;
    }

    private static Struct only(Collection<String> names, Struct state) {
        Struct part = new Struct(state.type());
        names.forEach(name -> part.set(name, state.get(name)));
        return part;
    }

    private static String join(JsonValue value) {
        return value instanceof JsonValue.Members parts
                ? parts.members().values().stream().map(ChangeDrafts::join).collect(Collectors.joining(","))
                : value.text();
    }
}
