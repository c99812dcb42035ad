package dev.counterfoil.quarkus.internal.deployment;

import io.quarkus.deployment.builditem.BytecodeTransformerBuildItem;
import java.util.Optional;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A method of Quarkus whose result the extension needs, and for which there is no public hook. */
enum InstrumentedMethod {
    /** Quarkus has a build item for this factory, but producing it takes away all of Quarkus REST's routes. */
    REQUEST_FACTORY(
            "org.jboss.resteasy.reactive.server.core.Deployment",
            "getRequestContextFactory",
            "This version of Quarkus REST is followed by JAX-RS filters alone, which miss mapped exceptions and refuse"
                    + " durable requests on an event loop.") {
        private static final String FACTORY = "Lorg/jboss/resteasy/reactive/server/core/RequestContextFactory;";

        @Override
        boolean hasCompanions() {
            // The constructor that the extension's own request context calls.
            return DeclaredMembers.declares(
                    "io.quarkus.resteasy.reactive.server.runtime.QuarkusResteasyReactiveRequestContext",
                    "<init>(Lorg/jboss/resteasy/reactive/server/core/Deployment;Lio/vertx/ext/web/RoutingContext;"
                            + "Lorg/jboss/resteasy/reactive/spi/ThreadSetupAction;"
                            + "[Lorg/jboss/resteasy/reactive/server/spi/ServerRestHandler;".repeat(2)
                            + "Ljava/lang/ClassLoader;Lio/quarkus/security/identity/CurrentIdentityAssociation;)");
        }

        @Override
        void tap(MethodVisitor code) {
            call(code, "rest/AuditedRequestFactory", "around", "(" + FACTORY + ")" + FACTORY);
        }
    },
    CLIENT_BUILDER(
            "org.jboss.resteasy.reactive.client.impl.ClientBuilderImpl",
            "build",
            "On this version of Quarkus, counterfoil.client.scope=all finds no REST client.") {
        @Override
        void tap(MethodVisitor code) {
            code.visitInsn(Opcodes.DUP);
            call(code, "client/ClientTaps", "onClient", "(Ljakarta/ws/rs/client/Client;)V");
        }
    },
    /** The client's filters have no entity stream, and a writer interceptor would make it buffer streamed uploads. */
    CLIENT_BODY(
            "org.jboss.resteasy.reactive.client.impl.RestClientRequestContext",
            "writeEntity",
            "On this version of Quarkus, the bodies that REST clients send are not recorded.") {
        private static final String BUFFER = "Lio/vertx/core/buffer/Buffer;";

        @Override
        boolean hasCompanions() {
            return DeclaredMembers.returns(className(), "writeEntity", BUFFER);
        }

        @Override
        void tap(MethodVisitor code) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL, className().replace('.', '/'), "getProperties", "()Ljava/util/Map;", false);
            call(code, "client/ClientTaps", "onBody", "(" + BUFFER + "Ljava/util/Map;)" + BUFFER);
        }
    };

    private final String className;
    private final String methodName;
    private final String shortfall;

    InstrumentedMethod(String className, String methodName, String shortfall) {
        this.className = className;
        this.methodName = methodName;
        this.shortfall = shortfall;
    }

    /** Writes the instructions that take the result from the top of the stack, and leave one there. */
    abstract void tap(MethodVisitor code);

    /** Tells whether this version of Quarkus has whatever else the tap relies on. */
    boolean hasCompanions() {
        return true;
    }

    String className() {
        return className;
    }

    boolean isAvailable() {
        return Integration.isPresent(className)
                && DeclaredMembers.declares(className, methodName + "(")
                && hasCompanions();
    }

    Optional<String> shortfall() {
        return Integration.isPresent(className) && !isAvailable() ? Optional.of(shortfall) : Optional.empty();
    }

    BytecodeTransformerBuildItem transformer() {
        return new BytecodeTransformerBuildItem(className, (name, next) -> new ResultTap(next, methodName, this::tap));
    }

    static void call(MethodVisitor code, String receiver, String method, String descriptor) {
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, "dev/counterfoil/quarkus/internal/" + receiver, method, descriptor, false);
    }
}
