package dev.counterfoil.sink.otel.internal;

import io.opentelemetry.sdk.common.CompletableResultCode;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Reads the SDK's results. Why an export failed is not in its stable API, has been renamed once, and is missing from the
 * oldest SDK that a runtime brings, so it is asked for by name and may stay unknown.
 */
final class Results {

    private Results() {}

    /** Returns whether the work ended in time, however it ended. */
    static boolean await(CompletableResultCode result, long timeout, TimeUnit unit) throws InterruptedException {
        result.join(timeout, unit);
        if (!result.isDone() && Thread.interrupted()) {
            throw new InterruptedException("Interrupted while exporting logs");
        }
        return result.isDone();
    }

    /** Returns the HTTP status with which an export failed. */
    static Optional<Integer> status(CompletableResultCode result) {
        return failure(result)
                .flatMap(failure -> statusBy(failure, "getStatusCode").or(() -> statusBy(failure, "statusCode")));
    }

    /** Returns what kept an export from getting an answer. */
    static Optional<Throwable> cause(CompletableResultCode result) {
        return failure(result).map(failure -> failure.getCause() == null ? failure : failure.getCause());
    }

    private static Optional<Throwable> failure(CompletableResultCode result) {
        try {
            return Optional.ofNullable(result.getFailureThrowable());
        } catch (NoSuchMethodError e) {
            return Optional.empty();
        }
    }

    private static Optional<Integer> statusBy(Throwable failure, String getter) {
        try {
            Method getResponse = failure.getClass().getMethod("getResponse");
            Object response = getResponse.invoke(failure);
            return response == null
                    ? Optional.empty()
                    : Optional.of((Integer)
                            getResponse.getReturnType().getMethod(getter).invoke(response));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }
}
