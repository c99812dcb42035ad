package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.MethodRef;
import java.lang.reflect.Method;

/** Reads what the annotations and signature of a resource method, or of a REST client's method, say about auditing. */
public interface EndpointReader {
    /**
     * What a method adds to policy and masking.
     *
     * @param audited whether it is marked as audited
     */
    record Description(
            MethodRef method, MaskedFields request, MaskedFields response, Adjustment annotation, boolean audited) {}

    /** Knows no annotation, and so gives only the method's name. */
    EndpointReader PLAIN = (type, method, recorder, entities) -> new Description(
            new MethodRef(type.getName(), method.getName()),
            MaskedFields.NONE,
            MaskedFields.NONE,
            Adjustment.NONE,
            false);

    Description read(Class<?> type, Method method, Recorder recorder, EntityInspector entities);
}
