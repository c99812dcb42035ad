package dev.counterfoil.quarkus.internal.deployment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads what the application's class files declare, without loading the classes. */
final class DeclaredMembers {
    private DeclaredMembers() {}

    /** Tells whether a class has a method whose name and descriptor begin with the given text. */
    static boolean declares(String className, String start) {
        return methodsOf(className).anyMatch(method -> (method.name + method.desc).startsWith(start));
    }

    /** Tells whether every method of a name returns the type that has the given descriptor. */
    static boolean returns(String className, String methodName, String type) {
        return methodsOf(className)
                .filter(method -> method.name.equals(methodName))
                .allMatch(method -> method.desc.endsWith(")" + type));
    }

    static ClassNode read(InputStream classFile) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return type;
    }

    static String resourceOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    private static Stream<MethodNode> methodsOf(String className) {
        try (InputStream in =
                Thread.currentThread().getContextClassLoader().getResourceAsStream(resourceOf(className))) {
            return (in == null ? List.<MethodNode>of() : read(in).methods).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
