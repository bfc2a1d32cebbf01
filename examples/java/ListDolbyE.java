// Lists the frames of a .dde file, with or without keys. It checks no CRC.
// RUNTIME is the folder with the jar of io.kaitai:kaitai-struct-runtime:0.11, from Maven Central.
//
//   javac -cp "$RUNTIME/*" -d classes parsers/*.java examples/java/ListDolbyE.java
//   java -cp "$RUNTIME/*:classes" ListDolbyE FILE

import io.kaitai.struct.ByteBufferKaitaiStream;
import java.io.IOException;

public class ListDolbyE {
    public static void main(String[] arguments) {
        try {
            for (DdeFile.Entry entry : DdeFile.fromFile(arguments[0]).entries()) list(entry);
        } catch (IOException | RuntimeException error) {
            System.err.println("Give a whole, undamaged .dde file: " + error);
            System.exit(1);
        }
    }

    private static void list(DdeFile.Entry entry) {
        DolbyEMetadata metadata = new DolbyEStoredFrame(new ByteBufferKaitaiStream(packed(entry))).metadataSegment();
        System.out.printf("%d %s [%s]", metadata.frameCount(), metadata.smpteTimeCode().text(), metadata.programConfigPrograms());
        for (DolbyEMetadata.Subsegment subsegment : metadata.subsegments()) {
            if (!subsegment.isAc3()) continue;
            for (DolbyEMetadata.Ac3Program program : subsegment.ac3().programs()) {
                System.out.printf(" %d dB", program.ac3DialnormValue());
            }
        }
        System.out.println();
    }

    /** Joins the words, most significant bit first. Every depth is a whole number of nibbles. */
    private static byte[] packed(DdeFile.Entry entry) {
        byte[] bytes = new byte[(entry.words().size() * entry.bitDepth() + 7) / 8];
        int nibble = 0;
        for (long word : entry.words()) {
            for (int shift = 28; shift >= entry.numLowBits(); shift -= 4, nibble++) {
                bytes[nibble / 2] |= (word >> shift & 0xf) << (nibble % 2 == 0 ? 4 : 0);
            }
        }
        return bytes;
    }
}
