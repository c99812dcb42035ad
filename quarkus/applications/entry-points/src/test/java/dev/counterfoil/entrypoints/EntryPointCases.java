package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.CLERK;

import dev.counterfoil.harness.QuarkusApplication;

/** A group of cases, which the test class gives a running application. */
interface EntryPointCases {
    String JSON = "application/json";
    String FORM = "application/x-www-form-urlencoded";
    String STAFF = "[\"staff\"]";

    QuarkusApplication app();

    /** Returns the header's name and value that make a request the clerk's. */
    default String[] asClerk() {
        return new String[] {"Authorization", CLERK};
    }
}
