package dev.counterfoil.platform.internal.methods;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Recognises, from its bytecode, the fields that a getter reads, and whether it only returns one. */
public final class PlainGetters {
    /** The methods that Hibernate's enhancer and EclipseLink's weaver put in place of reading a field. */
    private static final Pattern WOVEN_READ = Pattern.compile("(?:\\$\\$_hibernate_read_|_persistence_get_)(.+)");

    private PlainGetters() {}

    /** Returns the name of the field, or nothing if the getter does more or cannot be read. */
    public static Optional<String> fieldOf(Method getter) {
        return bodyOf(getter)
                .filter(body -> body.plain && body.fields.size() == 1)
                .map(body -> body.fields.get(0));
    }

    /** Returns the names of the fields that a getter reads, whatever else it does. */
    public static List<String> fieldsReadBy(Method getter) {
        return bodyOf(getter).map(body -> List.copyOf(body.fields)).orElse(List.of());
    }

    private static Optional<GetterBody> bodyOf(Method getter) {
        GetterBody body = new GetterBody();
        try {
            ClassFiles.read(getter.getDeclaringClass(), new ClassVisitor(Opcodes.ASM9) {
                @Override
                public @Nullable MethodVisitor visitMethod(
                        int access, String name, String descriptor, String signature, String[] exceptions) {
                    return name.equals(getter.getName()) && descriptor.equals(Type.getMethodDescriptor(getter))
                            ? body
                            : null;
                }
            });
        } catch (IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
        return Optional.of(body);
    }

    private static final class GetterBody extends MethodVisitor {
        final List<String> fields = new ArrayList<>();
        boolean plain = true;

        GetterBody() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            plain &= opcode == Opcodes.GETFIELD;
            fields.add(name);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
            Matcher woven = WOVEN_READ.matcher(name);
            if (woven.matches()) {
                fields.add(woven.group(1));
            } else {
                plain = false;
            }
        }

        @Override
        public void visitInsn(int opcode) {
            plain &= opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN;
        }

        @Override
        public void visitLdcInsn(Object constant) {
            plain = false;
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            plain = false;
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            plain = false;
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            plain &= opcode == Opcodes.CHECKCAST;
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            plain = false;
        }
    }
}
