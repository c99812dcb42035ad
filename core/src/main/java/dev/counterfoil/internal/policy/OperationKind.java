package dev.counterfoil.internal.policy;

/** The kinds of work that policy decides about. */
public enum OperationKind {
    HTTP,
    CLIENT,
    CALL
}
