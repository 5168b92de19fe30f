package obbo.internal.experiment.plan;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the names in a class file. Its constant pool holds every class, method and field that the class refers to. */
final class ConstantPool {
    private static final int HEADER_BYTES = 8;

    private ConstantPool() {}

    /**
     * Returns the pool's texts. The tags and sizes are those of section 4.4 of the JVM specification.
     *
     * @throws IOException if the bytes are no class file that this knows how to read
     */
    static List<String> texts(byte[] classFile) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
        in.skipNBytes(HEADER_BYTES);
        List<String> texts = new ArrayList<>();
        int slotsLeft = in.readUnsignedShort() - 1;
        while (slotsLeft > 0) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts.add(in.readUTF());
                case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> in.skipNBytes(8);
                default -> throw new IOException("unknown constant tag " + tag);
            }
            // A long or a double takes two slots.
            slotsLeft -= tag == 5 || tag == 6 ? 2 : 1;
        }
        return texts;
    }
}
