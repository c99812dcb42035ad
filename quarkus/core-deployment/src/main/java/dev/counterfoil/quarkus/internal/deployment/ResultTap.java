package dev.counterfoil.quarkus.internal.deployment;

import java.util.function.Consumer;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Adds instructions before each return of one method, where its result is on top of the stack. */
final class ResultTap extends ClassVisitor {
    private final String methodName;
    private final Consumer<MethodVisitor> instructions;

    ResultTap(ClassVisitor next, String methodName, Consumer<MethodVisitor> instructions) {
        super(Opcodes.ASM9, next);
        this.methodName = methodName;
        this.instructions = instructions;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
        if (!name.equals(methodName)) {
            return next;
        }
        return new MethodVisitor(api, next) {
            @Override
            public void visitInsn(int opcode) {
                if (opcode == Opcodes.ARETURN) {
                    instructions.accept(next);
                }
                super.visitInsn(opcode);
            }

            @Override
            public void visitMaxs(int maxStack, int maxLocals) {
                super.visitMaxs(maxStack + 1, maxLocals);
            }
        };
    }
}
