package dev.counterfoil.internal.capture.call;

import dev.counterfoil.AuditContext;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.capture.context.EnclosingRequest;
import dev.counterfoil.internal.capture.context.EventDrafts;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.context.RequestContext;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.context.SecurityEvents;
import dev.counterfoil.internal.capture.context.TextLimits;
import dev.counterfoil.internal.capture.context.TransactionBuffer;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.RecordContent;
import dev.counterfoil.internal.snapshot.Changes;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The {@link AuditContext} of a running Counterfoil: each method acts on the calling thread's operation. */
public final class CurrentContext implements AuditContext {
    private final @Nullable Recorder recorder;

    /** Creates the context of a recorder or, for null, one that records nothing. */
    public CurrentContext(@Nullable Recorder recorder) {
        this.recorder = recorder;
    }

    @Override
    public Optional<String> requestId() {
        return current().map(operation -> operation.context().requestId());
    }

    @Override
    public Optional<String> requestBody() {
        return current().map(operation -> operation.context().request()).flatMap(EnclosingRequest::maskedBody);
    }

    @Override
    public void label(String name, String value) {
        current().ifPresent(operation -> {
            operation.context().secrets().adopt(operation.ownNames());
            operation.context().label(String.valueOf(name), String.valueOf(value));
        });
    }

    @Override
    public void target(String target) {
        current().ifPresent(operation -> operation.setTarget(String.valueOf(target)));
    }

    @Override
    public void subject(String id) {
        current().ifPresent(operation -> operation.addSubject(String.valueOf(id)));
    }

    @Override
    public void event(String action, @Nullable Object details) {
        if (recorder != null && !recorder.isMuted()) {
            emit(recorder, new RecordContent.Event(cut(action), snapshot(recorder, details), null, masker(recorder)));
        }
    }

    @Override
    public void change(String action, @Nullable Object before, @Nullable Object after) {
        if (recorder != null && !recorder.isMuted()) {
            emitChange(recorder, action, snapshot(recorder, before), after);
        }
    }

    @Override
    public void changing(String action, Object object, Runnable change) {
        if (recorder == null || recorder.isMuted()) {
            change.run();
            return;
        }
        byte[] before = snapshot(recorder, object);
        change.run();
        emitChange(recorder, action, before, object);
    }

    @Override
    public void loginSucceeded(String user) {
        onSecurityEvent((events, within) -> events.login(within, User.named(String.valueOf(user))));
    }

    @Override
    public void loginFailed(@Nullable String attemptedUser) {
        onSecurityEvent((events, within) -> events.loginFailed(within, attemptedUser, null));
    }

    @Override
    public void loggedOut() {
        onSecurityEvent(SecurityEvents::logout);
    }

    @Override
    public void accessDenied() {
        onSecurityEvent(SecurityEvents::denied);
    }

    @Override
    public Runnable wrap(Runnable task) {
        Operation operation = current().orElse(null);
        return () -> {
            Scope scope = Scope.enter(operation);
            try {
                task.run();
            } finally {
                scope.close();
            }
        };
    }

    @Override
    public <T> Callable<T> wrap(Callable<T> task) {
        Operation operation = current().orElse(null);
        return () -> {
            Scope scope = Scope.enter(operation);
            try {
                return task.call();
            } finally {
                scope.close();
            }
        };
    }

    @Override
    public Executor executor(Executor executor) {
        return task -> executor.execute(wrap(task));
    }

    private void onSecurityEvent(BiConsumer<SecurityEvents, @Nullable Operation> report) {
        if (recorder != null && !recorder.isMuted()) {
            report.accept(recorder.securityEvents(), recorder.current());
        }
    }

    private Optional<Operation> current() {
        return Optional.ofNullable(recorder == null ? null : recorder.current());
    }

    private Masker masker(Recorder active) {
        return current().map(Operation::masker).orElse(active.masker());
    }

    private byte[] snapshot(Recorder active, @Nullable Object value) {
        KnownSecrets knownSecrets = new KnownSecrets();
        byte[] json = active.snapshots().value(value, false, masker(active), knownSecrets);
        current().ifPresent(operation -> operation.context().secrets().remember(knownSecrets));
        return json;
    }

    private void emitChange(Recorder active, String action, byte[] before, @Nullable Object after) {
        emit(
                active,
                new RecordContent.Event(
                        cut(action), null, Changes.between(before, snapshot(active, after)), masker(active)));
    }

    private static String cut(String action) {
        return TextLimits.text(String.valueOf(action));
    }

    private static void emit(Recorder active, RecordContent.Event event) {
        EventDrafts drafts = new EventDrafts(active);
        RequestContext context = drafts.context();
        Draft draft = drafts.event(event);
        // The application asked for this record by name, so sampling must not take it, or its request, away.
        context.keep();
        TransactionBuffer.Slot slot = active.enlist(context);
        if (slot == null) {
            context.emit(draft);
        } else {
            slot.hold(draft, () -> {});
        }
    }
}
