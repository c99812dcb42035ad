package dev.counterfoil.internal.mask.names;

import static dev.counterfoil.internal.mask.names.FieldRule.ANY_CONTENT;
import static dev.counterfoil.internal.mask.names.FieldRule.ANY_STRING;
import static dev.counterfoil.internal.mask.names.FieldRule.EVERYTHING;
import static dev.counterfoil.internal.mask.names.FieldRule.IF_GENERATED;
import static dev.counterfoil.internal.mask.names.FieldRule.IF_TOKEN;
import static dev.counterfoil.internal.mask.names.FieldRule.NUMBERS;
import static dev.counterfoil.internal.mask.names.FieldRule.UNLESS_AN_ID;
import static dev.counterfoil.internal.mask.names.FieldRule.UNLESS_PLAIN;

import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule.Scope;
import dev.counterfoil.internal.mask.names.TermTrie.Match;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the rule for one name from the terms in it.
 *
 * <p>A term such as "token" says what the name is about, and the words after it say what the value is. With none, as
 * in {@code accessToken}, the value is the secret. After a descriptor, as in {@code tokenType}, it is not. After any
 * other word the value's own look decides.
 */
final class NameClassifier {
    /** Terms are compared with one another, so a name with more than this many is not read for its grammar. */
    private static final int MAX_TERMS = 64;

    /** What follows the term that a name is about. */
    private enum Tail {
        NOTHING,
        UNKNOWN,
        ACTIVITY,
        IDENTIFIER,
        DESCRIPTOR
    }

    private final String name;
    private final NameWords words;
    private final List<Match> matches;
    private final long meanings;

    NameClassifier(String name, NameWords words, List<Match> matches) {
        this.name = name;
        this.words = words;
        this.matches = matches;
        long all = 0;
        for (Match match : matches) {
            all |= match.meaning().bit();
        }
        this.meanings = all;
    }

    FieldRule rule() {
        // A name in a charset that nobody declared has lost letters, and may be any.
        FieldRule rule = name.indexOf('\uFFFD') < 0
                ? FieldRule.NONE
                : FieldRule.secret(Reason.UNREADABLE).unlessPlain();
        for (Match match : matches) {
            if (match.meaning().isSubject() && !isCovered(match)) {
                rule = rule.and(rule(match));
            }
        }
        long roles = roles();
        if (rule.namesASecret() && !has(Meaning.SESSION_OR_ID)) {
            roles &= ~Meaning.ORDINARY.bit();
        } else if (endsInDescriptor()) {
            roles |= Meaning.ORDINARY.bit();
        }
        return roles == 0 && !rule.governsMembers() ? FieldRule.NONE : rule.withRoles(rule.roles() | roles);
    }

    private long roles() {
        long roles = name.contains("/secrets/") ? Meaning.STORE_KIND.bit() : 0;
        for (Match match : matches) {
            roles |= match.meaning().isRole() ? match.meaning().bit() : 0;
        }
        roles &= has(Meaning.REDACTED) ? ~Meaning.VALUE.bit() : ~0L;
        return words.letters().contains("card") ? roles & ~Meaning.OTHER_NUMBER.bit() : roles; // businessCard
    }

    private FieldRule rule(Match subject) {
        Meaning meaning = subject.meaning();
        Tail tail = meaning == Meaning.LISTED || matches.size() > MAX_TERMS ? Tail.NOTHING : tail(subject);
        int kinds = switch (tail) {
            case NOTHING -> kindsAsLastWord(subject);
            case UNKNOWN, ACTIVITY -> kindsBeforeOtherWords(subject, tail == Tail.UNKNOWN);
            case IDENTIFIER -> kindsBeforeIdentifier(subject);
            case DESCRIPTOR -> 0;
        };
        Reason.Rule rule = switch (meaning) {
            case LISTED -> Reason.Rule.LISTED_NAME;
            case PERSONAL -> Reason.Rule.PERSONAL_DATA;
            default -> (kinds & ValueKind.WORDS.bit()) != 0 ? Reason.Rule.NAME : Reason.Rule.NAME_AND_VALUE;
        };
        return new FieldRule(
                kinds,
                scope(meaning, tail),
                meaning == Meaning.NUMERIC_SECRET || meaning == Meaning.IDENTITY_NUMBER
                        ? Meaning.NUMERIC_SECRET.bit()
                        : 0,
                new Reason(rule, name, subject.term().text()));
    }

    private int kindsAsLastWord(Match subject) {
        int counts = has(Meaning.QUANTITY) ? NUMBERS : 0;
        // An API links to its collections: "credentials":"/accounts/7/credentials"
        int links = subject.isPlural() || words.letters().endsWith("lists") ? ValueKind.LINK.bit() : 0;
        return switch (subject.meaning()) {
            case LISTED -> EVERYTHING;
            case PERSONAL -> ANY_CONTENT | ValueKind.TIME.bit();
            case PASSWORD -> counts == 0 ? ANY_STRING : ANY_CONTENT & ~counts;
            case NUMERIC_SECRET, IDENTITY_NUMBER, AUTHORIZATION -> ANY_CONTENT & ~links;
            case SECRET -> ANY_CONTENT & ~(subject.isPlural() ? NUMBERS : counts) & ~links;
            case TOKENS, PROBABLE -> UNLESS_PLAIN;
            // With a capital, it is the name of a statement in an access policy of AWS.
            case SESSION_OR_ID -> ValueKind.UUID.andAbove() | (name.equals("Sid") ? 0 : UNLESS_AN_ID);
            case VAGUE -> IF_GENERATED;
            case HANDLE -> IF_TOKEN;
            default -> 0;
        };
    }

    private int kindsBeforeOtherWords(Match subject, boolean unknown) {
        boolean member = unknown && words.steps().get(subject.end()); // secrets[db]
        return switch (subject.meaning()) {
            case PASSWORD -> unknown && !has(Meaning.QUANTITY) ? ANY_CONTENT : UNLESS_PLAIN;
            case NUMERIC_SECRET, IDENTITY_NUMBER -> has(Meaning.QUANTITY) ? UNLESS_PLAIN : UNLESS_PLAIN | NUMBERS;
            case SECRET, TOKENS -> member ? ANY_CONTENT : UNLESS_PLAIN;
            case PERSONAL -> member ? ANY_CONTENT : 0;
            case PROBABLE, VAGUE -> IF_GENERATED;
            case HANDLE -> IF_TOKEN;
            default -> 0;
        };
    }

    private int kindsBeforeIdentifier(Match subject) {
        boolean bareId = words.steps().get(subject.end()) && words.letters().length() == subject.end() + "id".length();
        return switch (subject.meaning()) {
            case PASSWORD, NUMERIC_SECRET, IDENTITY_NUMBER, SECRET, TOKENS -> bareId ? UNLESS_AN_ID : IF_TOKEN;
            case PROBABLE -> IF_TOKEN;
            default -> 0;
        };
    }

    private Scope scope(Meaning meaning, Tail tail) {
        boolean noun = tail == Tail.NOTHING && !has(Meaning.VERB);
        return switch (meaning) {
            case LISTED -> Scope.HIDDEN;
            case PERSONAL -> tail == Tail.NOTHING ? Scope.HIDDEN : Scope.OPEN;
            case IDENTITY_NUMBER -> noun ? Scope.HIDDEN : Scope.OPERATION;
            case PASSWORD, NUMERIC_SECRET, SECRET, TOKENS -> noun ? Scope.SECRET : Scope.OPERATION;
            case AUTHORIZATION -> Scope.OPERATION;
            case PROBABLE -> tail == Tail.NOTHING ? Scope.OPERATION : Scope.OPEN;
            default -> Scope.OPEN;
        };
    }

    private Tail tail(Match subject) {
        int end = words.stem(words.letters().length());
        while (end > subject.end()) {
            Match last = lastWord(subject.end(), end);
            if (last == null || last.meaning() == Meaning.ABSTRACT_ENDING) {
                return isFollowedByPreposition(subject) ? Tail.NOTHING : last == null ? Tail.UNKNOWN : Tail.ACTIVITY;
            }
            switch (last.meaning()) {
                case SUFFIX -> end = words.stem(last.start());
                case ACTIVITY -> {
                    return Tail.ACTIVITY;
                }
                case IDENTIFIER -> {
                    return Tail.IDENTIFIER;
                }
                default -> {
                    return isFollowedByPreposition(subject) ? Tail.UNKNOWN : Tail.DESCRIPTOR;
                }
            }
        }
        return Tail.NOTHING;
    }

    /** Returns the longest term within a range of the letters that ends it and can end a name. */
    private @Nullable Match lastWord(int from, int end) {
        Match longest = null;
        for (Match match : matches) {
            boolean ending = match.meaning().compareTo(Meaning.SUFFIX) >= 0
                    && match.meaning().compareTo(Meaning.ABSTRACT_ENDING) <= 0;
            if (ending && match.start() >= from && match.end() == end && (longest == null || match.covers(longest))) {
                longest = match;
            }
        }
        return longest;
    }

    private boolean endsInDescriptor() {
        Match last = lastWord(0, words.stem(words.letters().length()));
        return last != null && (last.meaning() == Meaning.DESCRIPTOR || last.meaning() == Meaning.IDENTIFIER);
    }

    private boolean isFollowedByPreposition(Match subject) {
        return matches.stream()
                .anyMatch(match -> match.meaning() == Meaning.PREPOSITION && match.start() == subject.end());
    }

    private boolean isCovered(Match subject) {
        if (subject.meaning() == Meaning.LISTED || matches.size() > MAX_TERMS) {
            return false;
        }
        for (Match other : matches) {
            boolean competes = other.meaning().isSubject() && (other.meaning() != Meaning.PERSONAL);
            if (competes && other.covers(subject)) {
                return true;
            }
        }
        return false;
    }

    private boolean has(Meaning meaning) {
        return (meanings & meaning.bit()) != 0;
    }
}
