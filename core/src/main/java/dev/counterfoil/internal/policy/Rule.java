package dev.counterfoil.internal.policy;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A named rule. It applies when every condition that it has holds; a condition holds when any of its values fits. */
record Rule(
        String name,
        List<OperationKind> kinds,
        List<PathPattern> paths,
        List<String> httpMethods,
        List<StatusPattern> statuses,
        List<String> mediaTypes,
        List<ClassPattern> classes,
        List<String> methods,
        Adjustment adjustment) {

    /** Tells whether the rule can ever apply to this code. The answer is fixed, so it is asked once. */
    boolean concerns(OperationKind subject, @Nullable MethodRef code) {
        return any(kinds, kind -> kind == subject)
                && (subject != OperationKind.CALL || !needsResponse())
                && any(classes, pattern -> code != null && pattern.matches(code.className()))
                && any(methods, pattern -> code != null && matchesMethod(pattern, code));
    }

    /** Tells whether the conditions on the request's path and method hold. */
    boolean fitsRequest(RuleInput ruleInput) {
        RequestPath path = ruleInput.path();
        return (httpMethods.isEmpty()
                        || (ruleInput.httpMethod() != null && httpMethods.contains(ruleInput.httpMethod())))
                && (paths.isEmpty() || (path != null && Policy.anyMatches(paths, path.text())));
    }

    /** Tells whether the conditions that may depend on the response hold already. */
    boolean fitsResponse(RuleInput ruleInput) {
        return !needsResponse()
                || (any(statuses, status -> status.matches(ruleInput.status()))
                        && any(
                                mediaTypes,
                                type -> fits(type, ruleInput.requestType()) || fits(type, ruleInput.responseType())));
    }

    private boolean needsResponse() {
        return !statuses.isEmpty() || !mediaTypes.isEmpty();
    }

    private static boolean matchesMethod(String pattern, MethodRef code) {
        return Glob.matches(pattern, code.method())
                || (pattern.contains(".")
                        && (Glob.matches(pattern, code.shortName()) || Glob.matches(pattern, code.fullName())));
    }

    private static boolean fits(String pattern, @Nullable String contentType) {
        if (contentType == null) {
            return false;
        }
        int parameters = contentType.indexOf(';');
        String type = parameters < 0 ? contentType : contentType.substring(0, parameters);
        return Glob.matches(pattern, type.strip().toLowerCase(Locale.ROOT));
    }

    private static <T> boolean any(List<T> values, Predicate<T> test) {
        return values.isEmpty() || values.stream().anyMatch(test);
    }
}
