package dev.counterfoil.internal.mask.names;

/** The kinds of personal data that a user can choose to hide. */
public enum PersonalData {
    EMAIL,
    PHONE,
    IBAN,
    BIRTH_DATE,
    POSTAL_ADDRESS,
    /** Only the last part of the address is hidden. */
    IP_ADDRESS
}
