package dev.counterfoil.platform.internal.methods;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads parameter names from the table of local variables that {@code javac -g} leaves in a class file. */
final class DebugTable extends ClassVisitor {

    private final String methodName;
    private final String descriptor;
    /** The slot of each parameter: {@code this} takes one, and a long or double two. */
    private final List<Integer> slots = new ArrayList<>();

    private final Map<Integer, String> names = new HashMap<>();
    private @Nullable String bridgedDescriptor;

    private DebugTable(Method method, String descriptor) {
        super(Opcodes.ASM9);
        this.methodName = method.getName();
        this.descriptor = descriptor;
        int slot = Modifier.isStatic(method.getModifiers()) ? 0 : 1;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            slots.add(slot);
            slot += parameter.getSize();
        }
    }

    /** Returns the names that the table has, by the parameter's index. */
    static Map<Integer, String> names(Method method) throws IOException {
        String descriptor = Type.getMethodDescriptor(method);
        // A bridge has no names of its own, but calls the method that has, in its class or a superclass.
        for (Class<?> owner = method.getDeclaringClass(); owner != null; ) {
            DebugTable table = new DebugTable(method, descriptor);
            ClassFiles.read(owner, table);
            if (!method.isBridge() || !table.names.isEmpty()) {
                return table.names;
            }
            if (table.bridgedDescriptor != null && !table.bridgedDescriptor.equals(descriptor)) {
                descriptor = table.bridgedDescriptor;
            } else {
                owner = owner.getSuperclass();
            }
        }
        return Map.of();
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String methodDescriptor, String signature, String[] exceptions) {
        if (!name.equals(methodName) || !methodDescriptor.equals(descriptor)) {
            return null;
        }
        return (access & Opcodes.ACC_BRIDGE) != 0 ? new Bridge() : new Variables();
    }

    private final class Variables extends MethodVisitor {
        Variables() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitLocalVariable(String name, String type, String signature, Label from, Label to, int slot) {
            if (slots.contains(slot)) {
                names.putIfAbsent(slots.indexOf(slot), name);
            }
        }
    }

    private final class Bridge extends MethodVisitor {
        Bridge() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String called, boolean onInterface) {
            if (name.equals(methodName)) {
                bridgedDescriptor = called;
            }
        }
    }
}
