package dev.counterfoil.internal.capture.context;

import dev.counterfoil.AuditPart;
import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.record.SecurityEvent;
import dev.counterfoil.internal.record.SecurityEventType;
import org.jspecify.annotations.Nullable;

/**
 * Records logins, logouts and refusals.
 *
 * <p>An event marks the record of its request or, outside one, of the innermost call. A record carries one event, the
 * last. Any other gets an {@code event} record, as does one with no record to mark. Each method takes the operation in
 * which the event happens, or null if there is none.
 */
public final class SecurityEvents {
    /**
     * What an exchange's request and response show by themselves.
     *
     * @param refusal the event that the response stands for
     * @param credentialAccepted whether the request brought a credential of its own, which gave it its user
     */
    public record Evidence(@Nullable SecurityEvent refusal, boolean credentialAccepted) {
        public static final Evidence NONE = new Evidence(null, false);
    }

    private final Recorder recorder;
    private final Parts defaultParts;
    private final RecentLogins recentLogins = new RecentLogins();

    SecurityEvents(Recorder recorder, Parts defaultParts) {
        this.recorder = recorder;
        this.defaultParts = defaultParts;
    }

    /** Records a login, and makes its user the request's. */
    public void login(@Nullable Operation within, User user) {
        RequestContext context = contextOf(within);
        User known = context.user();
        if (known == null || !known.name().equals(user.name())) { // Else keep the id and roles.
            context.setUser(user);
        }
        recentLogins.add(user.name(), context.clientAddress(), recorder.now());
        add(within, context, new SecurityEvent(SecurityEventType.LOGIN, null));
    }

    /** Records a failed login. The password only helps to tell whether the name is one. */
    public void loginFailed(@Nullable Operation within, @Nullable String name, @Nullable String password) {
        RequestContext context = contextOf(within);
        add(within, context, failedLogin(within, context, name, password));
    }

    /** Returns the event of a failed login, and has the request hide a name that may be a secret. */
    public SecurityEvent failedLogin(Operation within, @Nullable String name, @Nullable String password) {
        return failedLogin(within, within.context, name, password);
    }

    /** Records that the request's user has logged out. The request's records still name that user. */
    public void logout(@Nullable Operation within) {
        RequestContext context = contextOf(within);
        User user = context.user();
        if (user != null) {
            recentLogins.remove(user.name(), context.clientAddress());
        }
        add(within, context, new SecurityEvent(SecurityEventType.LOGOUT, null));
    }

    /** Records that the application has refused the work. */
    public void denied(@Nullable Operation within) {
        add(within, contextOf(within), new SecurityEvent(SecurityEventType.DENIED, null));
    }

    /** Records a refusal if an operation has met a container's exception for one, unless that is recorded already. */
    public void onException(Operation within, Throwable thrown) {
        Throwable refusal = AccessExceptions.in(thrown);
        // An exchange may fail with another exception than the one that its security layer reported.
        boolean reported = within.context.request() == within && within.security.hasRefusal();
        if (refusal != null && !reported) {
            onRefusal(within, refusal, null, null);
        }
    }

    /**
     * Records a failed access check. It marks a record only if that work fails, since the application may carry on.
     *
     * @param caller who was refused, if not the operation's user
     * @param function the method that was guarded
     */
    public void onRefusal(
            @Nullable Operation within, Throwable refusal, @Nullable User caller, @Nullable String function) {
        RequestContext context = contextOf(within);
        if (context.isNewRefusal(refusal)) {
            User user = context.user() == null ? caller : context.user();
            SecurityEventType type = user == null ? SecurityEventType.UNAUTHENTICATED : SecurityEventType.DENIED;
            Occurrence occurrence = new Occurrence(new SecurityEvent(type, null), recorder.now(), user, function);
            context.keep();
            write(within, context, within == null ? occurrence : slotOf(within).putRefusal(occurrence));
        }
    }

    /**
     * Returns the event for the record of an operation that is ending, and writes its other events.
     *
     * @param failed whether it has failed, events apart
     * @param recorded whether it gets a record
     */
    public @Nullable SecurityEvent settle(Operation ending, Evidence evidence, boolean failed, boolean recorded) {
        SecuritySlot.Contents held = ending.security.close();
        Occurrence login = evidence.credentialAccepted() ? firstUse(ending.context, held.event()) : null;
        if (login == null && evidence.refusal() == null && held.equals(SecuritySlot.Contents.NONE)) {
            return null;
        }
        ending.context.keep();
        Occurrence refusal = evidence.refusal() == null ? held.refusal() : now(evidence.refusal(), ending.context);
        if (evidence.refusal() == null && !failed) {
            write(ending, ending.context, refusal);
            refusal = null;
        } else if (explainsRefusal(held.event())) {
            refusal = null;
        }
        Occurrence last = null;
        for (Occurrence next : new @Nullable Occurrence[] {login, held.event(), refusal}) {
            if (next != null) {
                write(ending, ending.context, last);
                last = next;
            }
        }
        if (last == null || !recorded) {
            write(ending, ending.context, last);
            return null;
        }
        User user = last.user();
        User latest = ending.context.user();
        if (user != null && (latest == null || !latest.name().equals(user.name()))) {
            ending.context.setUser(user);
        }
        return last.event();
    }

    /** A 401 follows from a failed login, and is how a browser is made to forget a Basic password at a logout. */
    private static boolean explainsRefusal(@Nullable Occurrence reported) {
        return reported != null && (reported.type().isRefusal() || reported.type() == SecurityEventType.LOGOUT);
    }

    /** Returns a login, unless the user is known to be logged in, or the request itself has reported on that. */
    private @Nullable Occurrence firstUse(RequestContext context, @Nullable Occurrence reported) {
        User user = context.user();
        return user != null
                        && (reported == null || reported.type() == SecurityEventType.DENIED)
                        && recentLogins.add(user.name(), context.clientAddress(), recorder.now())
                ? now(new SecurityEvent(SecurityEventType.LOGIN, null), context)
                : null;
    }

    private SecurityEvent failedLogin(
            @Nullable Operation within, RequestContext context, @Nullable String name, @Nullable String password) {
        if (name == null || name.isEmpty()) {
            return new SecurityEvent(SecurityEventType.LOGIN_FAILED, null);
        }
        recentLogins.remove(name, context.clientAddress()); // So that a guess which then succeeds is a login.
        boolean secret = UserNames.mayBeSecret(name, password);
        if (secret) {
            KnownSecrets hidden = new KnownSecrets();
            hidden.add(name);
            context.secrets().remember(hidden);
        }
        Parts parts = within == null ? defaultParts : within.parts();
        String shown = secret ? Masker.HIDDEN : name;
        return new SecurityEvent(SecurityEventType.LOGIN_FAILED, parts.has(AuditPart.ATTEMPTED_USER) ? shown : null);
    }

    private void add(@Nullable Operation within, RequestContext context, SecurityEvent event) {
        Occurrence occurrence = now(event, context);
        context.keep();
        write(within, context, within == null ? occurrence : slotOf(within).put(occurrence));
    }

    private Occurrence now(SecurityEvent event, RequestContext context) {
        return new Occurrence(event, recorder.now(), context.user(), null);
    }

    private RequestContext contextOf(@Nullable Operation within) {
        return within == null ? recorder.newContext(false) : within.context;
    }

    /** A task or a WebSocket's message may outlive its request. */
    private static SecuritySlot slotOf(Operation within) {
        return within.context.request() instanceof Operation request && request.security.isOpen()
                ? request.security
                : within.security;
    }

    /** Does not wait for a transaction: a rollback undoes no login or refusal. */
    private void write(@Nullable Operation within, RequestContext context, @Nullable Occurrence occurrence) {
        if (occurrence != null) {
            context.emit(new EventDrafts(recorder, within, context).security(occurrence));
        }
    }
}
