package dev.counterfoil.internal.capture.context;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.policy.Decision;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Severity;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.Ids;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.record.SecurityEvent;
import dev.counterfoil.internal.record.Trace;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** An exchange or a call under way. It ends once, whoever reports an end and however often. */
public abstract class Operation {
    protected final Recorder recorder;
    protected final RequestContext context;

    final SecuritySlot security = new SecuritySlot();

    private final String id;
    private final Kind kind;
    private final Instant start;
    private final long startNanos = System.nanoTime();
    private final boolean outermost;
    private final @Nullable String parentId;
    private final int depth;
    private final AtomicBoolean ended = new AtomicBoolean();
    private volatile @Nullable String target;
    private volatile @Nullable Subjects subjects;
    private volatile @Nullable Operation enclosing;
    private volatile boolean watched;

    protected Operation(Recorder recorder, Kind kind, RequestContext context, @Nullable Operation parent) {
        this.recorder = recorder;
        this.kind = kind;
        this.context = context;
        this.start = recorder.now();
        this.id = Ids.next(start);
        this.outermost = parent == null;
        this.enclosing = parent;
        recorder.begun(this);
        this.parentId = parent == null ? null : parent.idForChildren();
        this.depth = parent == null ? 0 : parent.depthForChildren();
    }

    /** Tells whether this operation can still get a record, and so be named as a parent. */
    public abstract boolean mayBeRecorded();

    /** Ends the operation although its own end was not seen. */
    public abstract void giveUp(Interruption reason);

    /** Returns the names that this operation's method adds to those configured. */
    public abstract MaskedFields ownNames();

    /** Returns the masker that knows its own names and its request's. */
    public abstract Masker masker();

    /** Returns the parts that its record will have, as far as policy can tell yet. */
    protected abstract Parts parts();

    /** Returns the request that encloses this operation, whose secrets its records must not repeat. */
    private @Nullable EnclosingRequest enclosingRequest() {
        return context.request() == this ? null : context.request();
    }

    /** Tells whether it is no use waiting for the end any longer. */
    protected boolean isOverdue() {
        return false;
    }

    public final Recorder recorder() {
        return recorder;
    }

    public final RequestContext context() {
        return context;
    }

    /** Returns the id of the request that this operation is, or belongs to. */
    public @Nullable String requestId() {
        return context.requestId();
    }

    public final boolean hasEnded() {
        return ended.get();
    }

    /**
     * Says that the end will be reported later, through the given object. If that is collected first, or Counterfoil
     * stops, the record is written without it.
     */
    public final void endsThrough(Object ender) {
        watched = recorder.openOperations.add(this, ender);
        if (ended.get()) {
            recorder.openOperations.remove(this);
        }
    }

    public final void setTarget(String text) {
        target = TextLimits.text(text);
    }

    public final @Nullable String target() {
        return target;
    }

    /** Notes whose data this operation touches. The operations that enclose it carry that data too. */
    public final void addSubject(String id) {
        for (Operation each = this; each != null; each = each.enclosing) {
            each.addOwnSubject(id);
        }
    }

    private synchronized void addOwnSubject(String id) {
        Subjects own = subjects;
        if (own == null) {
            own = new Subjects(recorder.diagnostics);
            subjects = own;
        }
        own.add(id);
    }

    final List<String> subjects() {
        Subjects own = subjects;
        return own == null ? List.of() : own.ids();
    }

    public final @Nullable String idForChildren() {
        return mayBeRecorded() ? id : parentId;
    }

    public final int depthForChildren() {
        return mayBeRecorded() ? depth + 1 : depth;
    }

    protected final long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** Returns true to exactly one caller, who then writes the end and calls {@link #finishEnd}. */
    protected final boolean claimEnd() {
        boolean first = ended.compareAndSet(false, true);
        if (first) {
            recorder.openOperations.ended();
            forgetEndedAncestors();
        }
        if (first && watched) {
            recorder.openOperations.remove(this);
        }
        return first;
    }

    /** Otherwise a job that schedules its own next run would keep all its earlier runs in memory. */
    private void forgetEndedAncestors() {
        Operation open = enclosing;
        while (open != null && open.hasEnded()) {
            open = open.enclosing;
        }
        enclosing = open;
    }

    protected final void finishEnd() {
        recorder.ended(this);
    }

    /** Writes the start record. A durable one also settles that the whole request is kept. */
    protected final StartGate announce(Draft draft, Decision decision) {
        if (!decision.durable()) {
            context.emit(draft);
            return StartGate.IMMEDIATE;
        }
        context.keep();
        context.markDurable();
        return recorder.gate(recorder.delivery.submitDurably(draft));
    }

    /** Lets the outermost operation's end decide the sampling of all. */
    protected final void conclude(Decision decision) {
        if (outermost) {
            context.sample(decision.sample());
        }
    }

    protected final Draft draft(
            RecordContent content,
            Draft.@Nullable Ending ending,
            Decision decision,
            @Nullable String function,
            @Nullable Trace trace,
            @Nullable SecurityEvent event) {
        Draft.Heading heading = new Draft.Heading(
                kind,
                id,
                start,
                parentId,
                depth,
                requestId(),
                context.user(),
                trace,
                context.labels(),
                function,
                target,
                subjects(),
                event);
        boolean warn = ending != null && ending.slow() && decision.level() != Severity.ERROR;
        return new Draft(
                heading,
                content,
                ending,
                decision.parts(),
                warn ? Severity.WARN : decision.level(),
                null,
                1,
                context.secrets().soFar(enclosingRequest()));
    }
}
