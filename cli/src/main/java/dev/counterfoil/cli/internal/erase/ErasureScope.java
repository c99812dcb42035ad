package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.internal.json.JsonValue;

/** Which records an erasure starts from. {@link ErasureSelection} adds those that belong with them. */
public interface ErasureScope {
    /** Returns the word by which the erasure statement says how the records were chosen. */
    String by();

    /** Returns whether a record is to go for what it says itself. */
    boolean names(JsonValue record);

    /** Returns whether a record is to go too if it is part of the same request or call as one that is named. */
    boolean mayInclude(JsonValue record);

    /** Every record with this {@code user.name}, and the rest of the same requests and calls. */
    record User(String name) implements ErasureScope {
        @Override
        public String by() {
            return "user";
        }

        @Override
        public boolean names(JsonValue record) {
            return record.at("user.name")
                    .filter(user -> user.text().equals(name))
                    .isPresent();
        }

        /** A client may choose its request id, so sharing one does not give away another user's records. */
        @Override
        public boolean mayInclude(JsonValue record) {
            return record.at("user.name").isEmpty();
        }
    }

    /** Every record with this {@code http.request.id}. */
    record Request(String id) implements ErasureScope {
        @Override
        public String by() {
            return "request";
        }

        @Override
        public boolean names(JsonValue record) {
            return record.at("http.request.id")
                    .filter(request -> request.text().equals(id))
                    .isPresent();
        }

        @Override
        public boolean mayInclude(JsonValue record) {
            return false;
        }
    }
}
