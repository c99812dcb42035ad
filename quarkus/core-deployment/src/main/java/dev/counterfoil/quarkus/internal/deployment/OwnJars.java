package dev.counterfoil.quarkus.internal.deployment;

import io.quarkus.maven.dependency.ResolvedDependency;
import io.quarkus.paths.PathVisit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * What Counterfoil's jars reach by name at run time. It is read from the jars, so that no list can fall behind them.
 *
 * @param services Counterfoil's own interfaces that have providers
 * @param namedClasses the classes that the code names in a string, as it does for optional libraries
 * @param seededClasses the classes that draw a random number as they are initialised, which an image must not freeze
 */
record OwnJars(Set<String> services, Set<String> resources, Set<String> namedClasses, Set<String> seededClasses) {
    private static final String SERVICES = "META-INF/services/";
    private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z][a-z0-9]*\\.){2,}[A-Z][\\w$]*");

    static OwnJars read(Collection<ResolvedDependency> dependencies) {
        // Reached through a class literal, to put the tap under the router's request.
        Set<String> named = new TreeSet<>(Set.of("io.vertx.core.http.impl.HttpServerRequestWrapper"));
        OwnJars jars = new OwnJars(new TreeSet<>(), new TreeSet<>(), named, new TreeSet<>());
        dependencies.stream()
                .filter(dependency -> dependency.getGroupId().equals("dev.counterfoil"))
                .forEach(dependency -> dependency.getContentTree().walk(jars::add));
        return jars;
    }

    private void add(PathVisit file) {
        String name = file.getRelativePath("/");
        if (name.startsWith(SERVICES + "dev.counterfoil.")) {
            services.add(name.substring(SERVICES.length()));
        } else if (name.endsWith(".class")) {
            try (InputStream in = Files.newInputStream(file.getPath())) {
                add(DeclaredMembers.read(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (name.startsWith("dev/counterfoil/") && Files.isRegularFile(file.getPath())) {
            resources.add(name);
        }
    }

    private void add(ClassNode type) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LdcInsnNode constant
                        && constant.cst instanceof String text
                        && CLASS_NAME.matcher(text).matches()) {
                    namedClasses.add(text);
                } else if (instruction instanceof TypeInsnNode made
                        && made.desc.endsWith("Random")
                        && method.name.equals("<clinit>")) {
                    seededClasses.add(type.name.replace('/', '.'));
                }
            }
        }
    }
}
