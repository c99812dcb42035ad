package dev.counterfoil.platform.internal.methods;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads the class file of a loaded class. */
final class ClassFiles {
    private static final int VERSION_OFFSET = 4;

    private ClassFiles() {}

    /** Shows the class to the visitor, unless it has no file. */
    static void read(Class<?> type, ClassVisitor visitor) throws IOException {
        try (InputStream file = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
            if (file != null) {
                byte[] bytes = file.readAllBytes();
                // ASM refuses a version that it does not know, though the parts read here have never changed.
                ByteBuffer.wrap(bytes).putInt(VERSION_OFFSET, Opcodes.V17);
                new ClassReader(bytes).accept(visitor, ClassReader.SKIP_FRAMES);
            }
        }
    }
}
