package dev.counterfoil.internal.capture.context;

import dev.counterfoil.UserResolver;
import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.record.RecordEncoder;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts facts about the current request into the mapped diagnostic context of each logging library. */
public final class Mdc {
    /** A fact that can be put there. */
    public enum Entry {
        REQUEST_ID("requestId"),
        USER("user"),
        CLIENT_ADDRESS("clientAddress");

        private final String key;

        Entry(String key) {
            this.key = key;
        }
    }

    public static final Key<List<Entry>> ENTRIES =
            Key.of("counterfoil.mdc", "request-id", Format.choice(Entry.class).list());
    private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final List<Entry> entries;
    private final List<Hooks.LogContext> logs;
    private final Masker masker;

    Mdc(Settings settings, List<Hooks.LogContext> logs, Masker masker) {
        this.entries = settings.get(ENTRIES).stream().distinct().toList();
        this.logs = logs;
        this.masker = masker;
    }

    /** Puts a request's values in place, or none for null, and returns what {@link #restore} needs. */
    @Nullable
    String @Nullable [] put(@Nullable RequestContext context) {
        if (logs.isEmpty()) {
            return null;
        }
        @Nullable String[] before = new String[entries.size() * logs.size()];
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String value = context == null ? null : valueOf(entry, context);
            for (int log = 0; log < logs.size(); log++) {
                before[i * logs.size() + log] = logs.get(log).swap(entry.key, value);
            }
        }
        return before;
    }

    void restore(@Nullable String[] before) {
        // Backwards, since one library's context may be another's under a second name.
        for (int i = before.length - 1; i >= 0; i--) {
            logs.get(i % logs.size()).swap(entries.get(i / logs.size()).key, before[i]);
        }
    }

    boolean showsUser() {
        return entries.contains(Entry.USER);
    }

    private @Nullable String valueOf(Entry entry, RequestContext context) {
        return switch (entry) {
            case REQUEST_ID -> context.requestId();
            case CLIENT_ADDRESS -> context.clientAddress();
            case USER -> nameOf(context.user());
        };
    }

    /** Some mechanisms make the token itself the principal's name, and a user may choose a name that forges a line. */
    private @Nullable String nameOf(UserResolver.@Nullable User user) {
        return user == null
                ? null
                : LINE_BREAKING
                        .matcher(masker.text(user.name(), RecordEncoder.MAX_LABEL, new KnownSecrets()))
                        .replaceAll("?");
    }
}
