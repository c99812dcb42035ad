package dev.counterfoil.quarkus.internal;

import java.util.List;
import java.util.Map;

/**
 * What the build steps found out about the application. It is a bean.
 *
 * @param followsRest whether Quarkus REST is present and could be instrumented
 * @param resourceTemplates the path templates of the JAX-RS resources, without the application's prefix
 * @param ungatedPaths where JAX-RS, which admits its own requests, and Quarkus's own endpoints are mounted
 * @param routeMethods each {@code @Route} method as {@code class#method}, by its HTTP methods and path: {@code GET,PUT /a/:b}
 * @param shortfalls sentences that say what cannot be recorded on this version of Quarkus
 */
public record BuildFacts(
        boolean followsRest,
        List<String> resourceTemplates,
        List<String> ungatedPaths,
        Map<String, List<String>> routeMethods,
        List<String> shortfalls) {}
