package dev.counterfoil.adapters.internal.servlet;

import org.jspecify.annotations.Nullable;

/** The name and password with which somebody tries to log in. */
record LoginAttempt(@Nullable String name, @Nullable String password) {
    @Override
    public String toString() {
        return "LoginAttempt";
    }
}
