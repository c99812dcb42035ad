package dev.counterfoil.internal.mask.names;

import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule.Scope;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the members of one object say about each other, as the name does about the value in
 * {@code {"name":"pin","value":1234}}. Bodies and snapshots both tell it what they see, in any order, and then ask.
 */
public final class Siblings {
    /** The roles of the members that are hidden by what a label or a flag says. */
    private static final long LABELLED = bits(Meaning.VALUE, Meaning.OCCASIONAL_VALUE, Meaning.STORE_DATA);

    /** The roles of the members that a sibling can hide. */
    private static final long DEPENDENT = LABELLED | bits(Meaning.CODE, Meaning.JWK_PRIVATE, Meaning.GRAPHQL_VARIABLES);

    /** The roles that matter here. */
    static final long ROLES = DEPENDENT
            | bits(
                    Meaning.LABEL,
                    Meaning.FLAG,
                    Meaning.STORE_FIELD,
                    Meaning.STORE_DETAILS,
                    Meaning.API_VERSION,
                    Meaning.GRANT,
                    Meaning.JWK_TYPE,
                    Meaning.GRAPHQL_QUERY);

    private static final FieldRule FLAGGED = secret("a flag or type that says it is secret");

    /** The rule for the data of a secret store's entry. */
    public static final FieldRule STORED = secret("the fields of a secret store's entry");

    private static final FieldRule PRIVATE_JWK = secret("the kty of a JSON Web Key");
    private static final FieldRule GRANTED = secret("the fields of an OAuth grant");
    private static final FieldRule UNKNOWN = FieldRule.secret(Reason.UNREADABLE);
    private static final FieldRule UNKNOWN_KEY =
            new FieldRule(FieldRule.IF_GENERATED, Scope.OPEN, 0, Reason.UNREADABLE);

    private static final List<String> STORE_DETAIL_NAMES = DefaultTerms.split(DefaultTerms.STORE_DETAIL_NAMES);

    private long present;
    private FieldRule labelled = FieldRule.NONE;
    private boolean store;

    /** Returns whether a member has any part in these rules. */
    public static boolean concern(FieldRule member) {
        return (member.roles() & ROLES) != 0;
    }

    /** Returns whether a sibling can hide a member. An object without such a member needs no {@code Siblings}. */
    public static boolean canHide(FieldRule member) {
        return (member.roles() & DEPENDENT) != 0;
    }

    /** Returns whether a label or a flag can hide a member. Without such a member, neither needs to be read. */
    public static boolean canLabel(FieldRule member) {
        return (member.roles() & LABELLED) != 0;
    }

    /** Notes that a member is there. */
    public void add(FieldRule member) {
        present |= member.roles();
        store |= member.is(Meaning.STORE_FIELD);
    }

    /** Notes the value of a label, given the rule that it would have as a name. */
    public void addLabel(FieldRule text) {
        store |= text.is(Meaning.STORE_KIND);
        boolean secretType = text.is(Meaning.FLAG) || (text.is(Meaning.STORE_KIND) && !text.hides(ValueKind.WORDS));
        if (secretType || text.governsMembers()) {
            labelled = labelled.and(text.because(Reason.Rule.SIBLING)).and(secretType ? FLAGGED : FieldRule.NONE);
        }
    }

    /** Notes the value of a flag. */
    public void addFlag(String value) {
        if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("yes") || value.equals("1")) {
            labelled = labelled.and(FLAGGED);
        }
    }

    /** Notes the start of the JSON of an object's metadata or options. */
    public void addDetails(String json) {
        store |= STORE_DETAIL_NAMES.stream().anyMatch(name -> json.contains(name + ':'));
    }

    /** Returns whether the object has metadata or options, as each item in a list of Kubernetes Secrets has. */
    public boolean hasDetails() {
        return has(Meaning.STORE_DETAILS);
    }

    /** Notes all that other members said. */
    public void addAll(Siblings other) {
        present |= other.present;
        store |= other.store;
        labelled = labelled.and(other.labelled);
    }

    /** Returns whether the object is an entry of a secret store, or a list of such entries. */
    public boolean isStore() {
        return store;
    }

    /** Returns the rule for the value that the labels and flags speak of. */
    public FieldRule labelled() {
        return labelled;
    }

    /** Returns the rule that the siblings add for a member. */
    public FieldRule ruleFor(FieldRule member, boolean scalar) {
        if (member.is(Meaning.STORE_DATA) && store) {
            return STORED;
        }
        if (member.is(Meaning.JWK_PRIVATE) && has(Meaning.JWK_TYPE)) {
            return PRIVATE_JWK;
        }
        if (member.is(Meaning.CODE) && has(Meaning.GRANT)) {
            return GRANTED;
        }
        // The data of {"type":"token.created","data":{...}} is an event's, and goes by its own names.
        return canLabel(member) && (scalar || !member.is(Meaning.STORE_DATA)) ? labelled : FieldRule.NONE;
    }

    /**
     * Returns the rule for a member of an object that breaks off, and so may have lost the sibling that hides it.
     *
     * @param nearTheCut whether so little follows the member that the object may be a mere pair
     */
    public FieldRule ruleAtCut(FieldRule member, boolean nearTheCut) {
        boolean unlabelled = !has(Meaning.MAIN_LABEL);
        boolean unknown = (member.is(Meaning.VALUE) && (unlabelled || nearTheCut))
                || (member.is(Meaning.OCCASIONAL_VALUE) && unlabelled && nearTheCut)
                || (member.is(Meaning.STORE_DATA) && has(Meaning.API_VERSION) && !has(Meaning.LABEL))
                || (member.is(Meaning.GRAPHQL_VARIABLES) && !has(Meaning.GRAPHQL_QUERY));
        return unknown ? UNKNOWN : member.is(Meaning.JWK_PRIVATE) ? UNKNOWN_KEY : FieldRule.NONE;
    }

    private boolean has(Meaning role) {
        return (present & role.bit()) != 0;
    }

    private static FieldRule secret(String siblings) {
        return FieldRule.secret(new Reason(Reason.Rule.SIBLING, "", siblings));
    }

    private static long bits(Meaning... roles) {
        return Stream.of(roles).mapToLong(Meaning::bit).sum();
    }
}
