package dev.counterfoil.internal.policy;

import dev.counterfoil.AuditPart;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;

/** A set of parts, one bit each. */
public record Parts(int bits) {
    public static final Parts NONE = new Parts(0);
    public static final Parts DEFAULT =
            of(EnumSet.complementOf(EnumSet.of(AuditPart.STACK_TRACE, AuditPart.START_RECORD)));

    public static Parts of(Collection<AuditPart> parts) {
        return new Parts(parts.stream().mapToInt(Parts::bit).reduce(0, (a, b) -> a | b));
    }

    public static Parts of(AuditPart... parts) {
        return of(List.of(parts));
    }

    public boolean has(AuditPart part) {
        return (bits & bit(part)) != 0;
    }

    public Parts with(Parts others) {
        return new Parts(bits | others.bits);
    }

    public Parts without(Parts others) {
        return new Parts(bits & ~others.bits);
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this process.
    private static int bit(AuditPart part) {
        return 1 << part.ordinal();
    }
}
