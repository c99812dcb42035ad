package dev.counterfoil.internal.snapshot;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the types that are not read as data, since their methods may consume, block, query or give away a credential. */
final class OpaqueTypes {
    /** Whatever extends or implements one of these is infrastructure, and is named after it. */
    private static final Set<String> ROLES = Set.of(
            "com.google.protobuf.MessageLiteOrBuilder",
            "dev.counterfoil.AuditContext",
            "io.quarkus.security.credential.Credential",
            "io.quarkus.security.identity.SecurityIdentity",
            "io.smallrye.mutiny.Multi",
            "io.smallrye.mutiny.Uni",
            "java.io.InputStream",
            "java.io.OutputStream",
            "java.io.Reader",
            "java.io.Writer",
            "java.lang.ClassLoader",
            "java.lang.Thread",
            "java.lang.ref.Reference",
            "java.security.Key",
            "java.security.Principal",
            "java.security.cert.Certificate",
            "java.security.spec.KeySpec",
            "java.util.Enumeration",
            "java.util.Iterator",
            "java.util.Spliterator",
            "java.util.concurrent.Callable",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Executor",
            "java.util.concurrent.Flow$Publisher",
            "java.util.concurrent.Future",
            "java.util.function.Supplier",
            "java.util.stream.BaseStream",
            "java.util.stream.Stream",
            "kotlin.Function",
            "kotlin.Lazy",
            "kotlin.coroutines.Continuation",
            "kotlin.sequences.Sequence",
            "kotlinx.coroutines.Job",
            "kotlinx.coroutines.flow.Flow",
            "org.reactivestreams.Publisher");

    /** The same for every type of these packages. */
    private static final List<String> APIS =
            List.of("jakarta.", "javax.", "java.sql.", "org.eclipse.microprofile.", "org.w3c.dom.");

    /** The classes of these packages are infrastructure, but an application's subclass, such as an entity, is not. */
    private static final List<String> LIBRARIES = List.of(
            "com.auth0.",
            "com.fasterxml.",
            "com.google.protobuf.",
            "com.nimbusds.",
            "com.sun.",
            "io.grpc.",
            "io.jsonwebtoken.",
            "io.netty.",
            "io.opentelemetry.",
            "io.quarkus.",
            "io.reactivex.",
            "io.smallrye.",
            "io.undertow.",
            "io.vertx.",
            "org.apache.catalina.",
            "org.glassfish.",
            "org.jboss.resteasy.",
            "org.jboss.weld.",
            "org.jose4j.",
            "tools.jackson.");

    /** Even the collections of these packages may keep their content elsewhere. */
    private static final List<String> STORES =
            List.of("com.hazelcast.", "org.eclipse.persistence.", "org.hibernate.", "org.infinispan.", "org.redisson.");

    private static final Set<String> PROXIES = Set.of(
            "io.quarkus.arc.ClientProxy",
            "io.quarkus.arc.Subclass",
            "org.hibernate.proxy.HibernateProxy",
            "org.jboss.weld.proxy.WeldConstruct");

    private OpaqueTypes() {}

    /** Returns whether no method of the class may be called, even if it is a collection. */
    static boolean untouchable(Class<?> type) {
        return generated(type) || AutoCloseable.class.isAssignableFrom(type) || within(STORES, type);
    }

    /** Returns whether a class that is no scalar, collection or map is no bean either. */
    static boolean infrastructure(Class<?> type) {
        return Supertypes.inJdk(type)
                || Throwable.class.isAssignableFrom(type)
                || library(type)
                || role(type).isPresent();
    }

    /** Returns whether a class belongs to a platform's API or to one of the libraries behind it. */
    static boolean library(Class<?> type) {
        return within(APIS, type) || within(LIBRARIES, type) || within(STORES, type);
    }

    /** Returns the mark for a class, naming the type that the application knows it by. */
    static Mark mark(Class<?> type) {
        Optional<Class<?>> role = Throwable.class.isAssignableFrom(type) ? Optional.empty() : role(type);
        return Mark.opaque(role.or(() -> Supertypes.of(type).stream()
                        .filter(each -> !generated(each) && !each.isAnonymousClass() && each != Proxy.class)
                        .findFirst())
                .orElse(type));
    }

    private static Optional<Class<?>> role(Class<?> type) {
        // A server's SseEventSink may extend GenericType only to keep a type argument.
        List<Class<?>> supertypes = Supertypes.of(type).stream()
                .filter(each -> each == type || !each.getName().equals("jakarta.ws.rs.core.GenericType"))
                .toList();
        return Stream.concat(
                        supertypes.stream().filter(each -> within(APIS, each)),
                        supertypes.stream().filter(each -> ROLES.contains(each.getName())))
                .findFirst();
    }

    private static boolean generated(Class<?> type) {
        return type.isSynthetic()
                || Proxy.isProxyClass(type)
                || type.getName().contains("$$")
                || Supertypes.of(type).stream().anyMatch(each -> PROXIES.contains(each.getName()));
    }

    private static boolean within(List<String> packages, Class<?> type) {
        return packages.stream().anyMatch(type.getName()::startsWith);
    }
}
