package dev.counterfoil.internal.mask.names;

import dev.counterfoil.internal.mask.bytes.Reason;

/**
 * What to hide of a field's value, going by its name and by the names around it. Immutable.
 *
 * @param hiddenKinds the bits of each {@link ValueKind} that is hidden
 * @param scope what becomes of an object, array or element
 * @param roles the bits of each {@link Meaning} that the name has for its neighbours
 */
public record FieldRule(int hiddenKinds, Scope scope, long roles, Reason reason) {
    static final int EVERYTHING = ValueKind.KEYWORD.andAbove();
    static final int ANY_STRING = ValueKind.NUMBER.andAbove() | ValueKind.STATE.bit();
    static final int ANY_CONTENT = ValueKind.NUMBER.andAbove();
    static final int UNLESS_PLAIN = ValueKind.MIXED.andAbove();
    static final int UNLESS_AN_ID = ValueKind.MIXED.bit() | ValueKind.KEY.andAbove();
    static final int IF_GENERATED = ValueKind.OBJECT_ID.andAbove();
    static final int IF_TOKEN = ValueKind.TOKEN.bit();
    static final int NUMBERS = ValueKind.NUMBER.bit();

    /** The rule for a name that says nothing. */
    public static final FieldRule NONE = new FieldRule(0, Scope.OPEN, 0, Reason.UNREADABLE);

    private static final long INHERITED_ROLES = Meaning.FAULT.bit() | Meaning.NUMERIC_SECRET.bit();
    private static final long ITEM_ROLES = INHERITED_ROLES | Meaning.ORDINARY.bit();

    /** What becomes of the members of an object, array or element. */
    public enum Scope {
        /** Each goes by its own name. */
        OPEN,
        /** It is about a secret, as {@code revokeToken} is: what it issues or changes is hidden. */
        OPERATION,
        /** It is a secret: only the members that describe it stay. If none does, it is hidden whole. */
        SECRET,
        /** It is hidden whole. */
        HIDDEN
    }

    /** Returns a rule that hides a value of any kind and size. */
    public static FieldRule always(Reason reason) {
        return new FieldRule(EVERYTHING, Scope.HIDDEN, 0, reason);
    }

    /** Returns a rule that hides all but booleans, nulls, times and states. */
    public static FieldRule secret(Reason reason) {
        return new FieldRule(ANY_CONTENT, Scope.HIDDEN, 0, reason);
    }

    /** Returns a rule that hides what this one does, except plain words and numbers. */
    public FieldRule unlessPlain() {
        return new FieldRule(hiddenKinds & UNLESS_PLAIN, Scope.OPEN, 0, reason);
    }

    /** Returns a rule that hides what this one does, except plain words. */
    public FieldRule unlessWords() {
        return new FieldRule(hiddenKinds & (UNLESS_PLAIN | NUMBERS), Scope.OPEN, 0, reason);
    }

    /** Returns this rule for a value that is not looked into: an object is hidden whole if the name is a secret's. */
    public FieldRule asWhole() {
        return hidesAny() ? new FieldRule(hiddenKinds, namesASecret() ? Scope.HIDDEN : Scope.OPEN, 0, reason) : NONE;
    }

    public boolean hides(ValueKind kind) {
        return (hiddenKinds & kind.bit()) != 0;
    }

    /** Returns whether some scalars are hidden. */
    public boolean hidesAny() {
        return hiddenKinds != 0;
    }

    public boolean hidesAll() {
        return hiddenKinds == EVERYTHING;
    }

    /** Returns whether every number and text is hidden, but perhaps a keyword, a time or a state. */
    public boolean hidesAnyContent() {
        return (hiddenKinds & ANY_CONTENT) == ANY_CONTENT;
    }

    /** Returns whether a scalar of this many bytes could be hidden. That is cheaper to tell than its kind. */
    public boolean mayHide(int length) {
        return (hiddenKinds & ~IF_GENERATED) != 0 || (hiddenKinds != 0 && length >= ValueKind.SHORTEST_KEY);
    }

    /** Returns whether the name is taken for a secret's where its value cannot be looked into. */
    public boolean namesASecret() {
        return hides(ValueKind.MIXED);
    }

    /** Returns whether a scalar needs no look but for its shape, as under most names. */
    public boolean isInert() {
        return hiddenKinds == 0 && (roles & Siblings.ROLES) == 0;
    }

    /** Returns whether the name holds any term that means something. */
    public boolean isKnown() {
        return governsMembers() || (roles & ~Meaning.SUSPECT.bit()) != 0;
    }

    public boolean is(Meaning role) {
        return (roles & role.bit()) != 0;
    }

    /** Returns whether an object has a say in what is hidden of its members. */
    public boolean governsMembers() {
        return scope != Scope.OPEN || hiddenKinds != 0;
    }

    /** Returns the rule for a member of this object, given that of the member's own name. */
    public FieldRule member(FieldRule own) {
        if (!governsMembers()) {
            return own;
        }
        boolean payload = own.is(Meaning.PAYLOAD) || own.is(Meaning.VALUE);
        boolean ordinary = own.is(Meaning.ORDINARY) && !payload;
        int id = own.is(Meaning.BARE_ID) ? IF_TOKEN : 0;
        return switch (scope) {
            case OPEN -> payload || id != 0 ? pass(own, payload ? hiddenKinds : id, Scope.OPEN) : own;
            case OPERATION -> {
                int other = is(Meaning.NUMERIC_SECRET) ? UNLESS_PLAIN | NUMBERS : UNLESS_PLAIN;
                yield ordinary
                        ? pass(own, id, Scope.OPEN)
                        : pass(own, payload && !is(Meaning.FAULT) ? ANY_CONTENT : other, Scope.OPERATION);
            }
            case SECRET ->
                ordinary
                        ? pass(own, id == 0 ? IF_TOKEN : UNLESS_AN_ID, Scope.OPERATION)
                        : pass(own, ValueKind.LINK.andAbove() | (payload ? NUMBERS : hiddenKinds), Scope.SECRET);
            case HIDDEN -> pass(own, EVERYTHING, Scope.HIDDEN);
        };
    }

    /** Returns the rule for the name of a member, which in a map of secrets may be a secret itself. */
    public FieldRule memberName(FieldRule own) {
        return scope == Scope.SECRET && !own.isKnown() ? unlessPlain() : NONE;
    }

    /** Returns the rule for an item of this array. */
    public FieldRule item() {
        if (!governsMembers()) {
            return NONE;
        }
        return new FieldRule(
                scope == Scope.SECRET ? hiddenKinds | ANY_CONTENT : hiddenKinds, scope, roles & ITEM_ROLES, reason);
    }

    /** Returns a rule with this one's roles that hides what either hides. */
    public FieldRule and(FieldRule other) {
        if (!other.governsMembers()) {
            return this;
        }
        return new FieldRule(
                hiddenKinds | other.hiddenKinds,
                scope.compareTo(other.scope) >= 0 ? scope : other.scope,
                roles | (other.roles & INHERITED_ROLES),
                governsMembers() && (other.hiddenKinds & ~hiddenKinds) == 0 ? reason : other.reason);
    }

    /** Returns whether a scalar that was left visible here tells a reader something about the secret around it. */
    public boolean describes(boolean number) {
        return number || is(Meaning.ORDINARY);
    }

    /** Returns this rule as applied to another field, whose own name did not decide. A user's setting stays the reason. */
    FieldRule because(Reason.Rule relation) {
        boolean byDefault = reason.rule() == Reason.Rule.NAME || reason.rule() == Reason.Rule.NAME_AND_VALUE;
        return byDefault ? new FieldRule(hiddenKinds, scope, roles, reason.as(relation)) : this;
    }

    FieldRule withRoles(long others) {
        return new FieldRule(hiddenKinds, scope, others, reason);
    }

    private FieldRule pass(FieldRule own, int kinds, Scope below) {
        return own.and(new FieldRule(kinds, below, roles, reason).because(Reason.Rule.ENCLOSING_NAME));
    }
}
