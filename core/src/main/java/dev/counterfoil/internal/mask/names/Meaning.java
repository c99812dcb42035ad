package dev.counterfoil.internal.mask.names;

/** What a term says of a name in which it is found. {@link DefaultTerms} has the terms of each. */
public enum Meaning {
    // What the name is about. Of two such terms that overlap, the longer counts.

    /** A name that the user listed. */
    LISTED,
    /** A kind of personal data that the user chose to hide. */
    PERSONAL,
    /** A secret that a person chooses, so that any text can be one. */
    PASSWORD,
    /** A secret that is often a number. */
    NUMERIC_SECRET,
    /** The number of a card or a person, beside which even a name or a date is sensitive. */
    IDENTITY_NUMBER,
    SECRET,
    /** A secret as a scalar, while an object of this name is about one. */
    AUTHORIZATION,
    /** Several secrets, or a count, or a setting for them. */
    TOKENS,
    /** A secret, unless the value is plain words or a number. */
    PROBABLE,
    /** A session's id or an object's. */
    SESSION_OR_ID,
    /** A secret only if the value looks generated. */
    VAGUE,
    /** A secret only if the value is too long and varied for an id. */
    HANDLE,
    /** No secret, although a shorter term in it suggests one. */
    HARMLESS,

    // What the other words say.

    /** Leaves the meaning as it is: {@code passwordConfirmation}. */
    SUFFIX,
    /** Says something about a secret: {@code tokenType}. */
    DESCRIPTOR,
    /** Points to a secret, and is sometimes the secret itself: {@code tokenId}. */
    IDENTIFIER,
    /** Names something done with a secret: {@code passwordReset}. */
    ACTIVITY,
    /** Ends an abstract noun or a participle, which seldom names a secret: {@code passwordComplexity}. */
    ABSTRACT_ENDING,
    /** Begins an operation's name: {@code revokeToken}. */
    VERB,
    /** Follows the word that says what the value is: {@code tokenForUser}. */
    PREPOSITION,
    /** Says that the value was made harmless by its sender: {@code redactedValue}. */
    REDACTED,
    /** A failure, which issues nothing. */
    FAULT,

    // The part that the field plays among others.

    /** Makes a number a count or a flag: {@code maxToken}. */
    QUANTITY,
    /** A field that is no secret even inside one. */
    ORDINARY,
    /** What an operation takes or issues, when the operation's name says what that is. */
    PAYLOAD,
    /** An id that does not say of what. */
    BARE_ID,
    /** A long number that is no card's. */
    OTHER_NUMBER,
    /** A header whose secret runs over several words. */
    HEADER,
    /** Its value may be the name of a sibling's value, as in {@code {"name":"pin","value":1234}}. */
    LABEL,
    /** A label after which no other is expected. */
    MAIN_LABEL,
    /** Its value is named by a sibling label. */
    VALUE,
    /** A value, but mostly of something that has no label, as {@code to} is. */
    OCCASIONAL_VALUE,
    /** If true, or as the value of a label, it makes a sibling value secret. */
    FLAG,
    /** As the value of a label, it makes the object an entry of a secret store. */
    STORE_KIND,
    /** It makes the object an entry of a secret store by being there. */
    STORE_FIELD,
    /** The content of an entry of a secret store. */
    STORE_DATA,
    /** An object beside that content, whose members may show that it is a secret store's. */
    STORE_DETAILS,
    /** It shows that a label is to be expected that says what kind of object this is. */
    API_VERSION,
    /** OAuth's one-time code, or any other code. */
    CODE,
    /** It shows that a sibling code is OAuth's. */
    GRANT,
    /** It shows that the object is a JSON Web Key. */
    JWK_TYPE,
    /** A private member of a JSON Web Key. */
    JWK_PRIVATE,
    GRAPHQL_QUERY,
    GRAPHQL_VARIABLES,
    /** Given by no term: the name itself may hold a secret. */
    SUSPECT;

    /** Returns this as one of a set of meanings. */
    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    public long bit() {
        return 1L << ordinal();
    }

    /** Returns whether the term says what the name is about. */
    boolean isSubject() {
        return compareTo(HARMLESS) <= 0;
    }

    /** Returns whether the term says what part the field plays among others. */
    boolean isRole() {
        return compareTo(FAULT) >= 0;
    }
}
