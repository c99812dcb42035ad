package dev.counterfoil.conformance.suite;

/** The cases that every runtime with CDI passes. */
abstract class Conformance extends HttpConformance implements CallCases, InterceptionCases {}
