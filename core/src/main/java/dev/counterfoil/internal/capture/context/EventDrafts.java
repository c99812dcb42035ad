package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.RecordContent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drafts the records that have no duration, such as events and changes, under the current thread's operation. */
public final class EventDrafts {
    private final Recorder recorder;
    private final @Nullable Operation parent;
    private final RequestContext context;

    public EventDrafts(Recorder recorder) {
        this.recorder = recorder;
        this.parent = recorder.current();
        this.context = parent == null ? recorder.newContext(false) : parent.context();
    }

    EventDrafts(Recorder recorder, @Nullable Operation parent, RequestContext context) {
        this.recorder = recorder;
        this.parent = parent;
        this.context = context;
    }

    /** Returns the context through which to emit the drafts. */
    public RequestContext context() {
        return context;
    }

    /** Drafts an event, which has the target and the subjects of the operation that it is part of. */
    public Draft event(RecordContent.Event content) {
        return event(content, null);
    }

    /** Drafts a security event that no other record carries. */
    Draft security(Occurrence occurrence) {
        Masker masker = parent == null ? recorder.masker() : parent.masker();
        return event(new RecordContent.Event(occurrence.type().text(), null, null, masker), occurrence);
    }

    private Draft event(RecordContent.Event content, @Nullable Occurrence security) {
        return parent == null
                ? draft(Kind.EVENT, content, null, List.of(), security)
                : draft(Kind.EVENT, content, parent.target(), parent.subjects(), security);
    }

    /** Drafts an entity's change, and adds its subjects to the enclosing calls and exchange. */
    public Draft change(RecordContent.Event content, @Nullable String target, List<String> subjectIds) {
        if (subjectIds.isEmpty()) {
            return draft(Kind.CHANGE, content, target, List.of(), null);
        }
        Subjects subjects = new Subjects(recorder.diagnostics);
        for (String id : subjectIds) {
            subjects.add(id);
            if (parent != null) {
                parent.addSubject(id);
            }
        }
        return draft(Kind.CHANGE, content, target, subjects.ids(), null);
    }

    private Draft draft(
            Kind kind,
            RecordContent.Event content,
            @Nullable String target,
            List<String> subjects,
            @Nullable Occurrence security) {
        Instant now = security == null ? recorder.now() : security.time();
        Outcome outcome = security != null && security.type().isRefusal() ? Outcome.FAILURE : Outcome.SUCCESS;
        Draft.Heading heading = new Draft.Heading(
                kind,
                Ids.next(now),
                now,
                parent == null ? null : parent.idForChildren(),
                parent == null ? 0 : parent.depthForChildren(),
                context.requestId(),
                security == null ? context.user() : security.user(),
                recorder.traceOr(context.trace()),
                context.labels(),
                security == null ? null : security.function(),
                target,
                subjects,
                security == null ? null : security.event());
        return new Draft(
                heading,
                content,
                new Draft.Ending(outcome, -1, false, null, null),
                Parts.DEFAULT,
                Severity.INFO,
                null,
                1,
                context.secrets().soFar(context.request()));
    }
}
