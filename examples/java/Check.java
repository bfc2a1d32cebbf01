// Checks generated Java parsers against the conformance kit. It needs Java 17.
// RUNTIME is the folder with the jar of io.kaitai:kaitai-struct-runtime:0.11, from Maven Central.
//
//   javac -cp "$RUNTIME/*" -d classes parsers/*.java examples/java/Check.java examples/java/Json.java
//   java -cp "$RUNTIME/*:classes" Check KIT [PACKAGE]

import io.kaitai.struct.ByteBufferKaitaiStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

public class Check {
    private static final Pattern WORD_START = Pattern.compile("_(.)");
    private static final HexFormat HEX = HexFormat.of();

    private static String packagePrefix;
    private static int cases, compared, marked, failed;

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0 || !Files.isDirectory(Path.of(arguments[0]))) {
            System.err.println("Give the folder of the kit, and the package of the parsers if they have one.");
            System.exit(2);
        }
        packagePrefix = arguments.length > 1 ? arguments[1] + "." : "";
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".jsonl")).sorted().toList()) {
                int number = 0;
                for (String line : Files.readAllLines(file)) {
                    number++;
                    cases++;
                    String difference = check((Map<?, ?>) Json.parse(line));
                    if (difference == null) continue;
                    failed++;
                    System.err.printf("%s, line %d: %.200s%n", file, number, difference);
                }
            }
        }
        System.out.printf("%d cases, %d values, %d marked differences, %d cases differ%n", cases, compared, marked, failed);
        System.exit(failed > 0 || cases == 0 ? 1 : 0);
    }

    /** The first difference that the case does not mark, or null. */
    private static String check(Map<?, ?> entry) {
        String structure = (String) entry.get("structure");
        Object refused = entry.get("refused");
        Object tree;
        try {
            tree = parse(structure, (List<?>) entry.get("params"), HEX.parseHex((String) entry.get("data")));
        } catch (InvocationTargetException thrown) {
            // A null is a fault of the parser, and no refusal.
            boolean isRefusal = !(thrown.getCause() instanceof NullPointerException);
            return refused != null && isRefusal ? null : structure + ": " + thrown.getCause();
        } catch (ReflectiveOperationException missing) {
            return structure + ": " + missing;
        }
        if (refused != null) return structure + ": accepted, though it is " + refused;
        Object marks = entry.get("differs") instanceof Map<?, ?> byLanguage ? byLanguage.get("java") : null;
        return compare(tree, entry.get("values"), structure, marks == null ? Map.of() : (Map<?, ?>) marks);
    }

    private static Object parse(String structure, List<?> params, byte[] data) throws ReflectiveOperationException {
        Class<?> kind = Class.forName(packagePrefix + camelCase("_" + structure.replace(".", "$_")));
        Constructor<?> constructor = Arrays.stream(kind.getConstructors())
            .filter(each -> each.getParameterCount() == 1 + params.size())
            .findFirst()
            .orElseThrow(NoSuchMethodException::new);
        Object[] arguments = new Object[1 + params.size()];
        arguments[0] = new ByteBufferKaitaiStream(data);
        for (int index = 0; index < params.size(); index++) {
            Object param = params.get(index);
            if (param instanceof BigDecimal number) param = narrowed(number, constructor.getParameterTypes()[1 + index]);
            arguments[1 + index] = param instanceof String text ? HEX.parseHex(text) : param;
        }
        Object tree = constructor.newInstance(arguments);
        // Only the classes that can also write have this in public, and they read nothing until it is called.
        for (Method method : kind.getMethods()) if (method.getName().equals("_read")) method.invoke(tree);
        return tree;
    }

    private static Object narrowed(BigDecimal number, Class<?> kind) {
        if (kind == byte.class) return number.byteValueExact();
        if (kind == int.class) return number.intValueExact();
        return number.longValueExact();
    }

    private static String compare(Object found, Object expected, String place, Map<?, ?> marks) {
        String difference = null;
        if (expected instanceof Map<?, ?> members && found != null) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                String inner = place + "." + member.getKey();
                try {
                    Object value = found.getClass().getMethod(camelCase((String) member.getKey())).invoke(found);
                    difference = compare(value, member.getValue(), inner, marks);
                } catch (ReflectiveOperationException error) {
                    difference = inner + ": " + Objects.requireNonNullElse(error.getCause(), error);
                }
                if (difference != null) break;
            }
        } else if (expected instanceof List<?> items && found instanceof List<?> list) {
            if (list.size() != items.size()) return place + ": " + list.size() + " items, not " + items.size();
            for (int index = 0; index < items.size() && difference == null; index++) {
                difference = compare(list.get(index), items.get(index), place + "." + index, marks);
            }
        } else {
            compared++;
            Object plain = plain(found);
            if (isSame(plain, expected)) return null;
            if (!marks.containsKey(place)) return place + ": " + plain + ", not " + expected;
            marked++;
        }
        return difference;
    }

    /** The value as the kit would write it. */
    private static Object plain(Object value) {
        if (value instanceof byte[] bytes) return HEX.formatHex(bytes);
        if (value instanceof Float || value instanceof Double) {
            double number = ((Number) value).doubleValue();
            return Double.isFinite(number) ? (Object) number : String.valueOf(number);
        }
        if (!(value instanceof Enum)) return value;
        try {
            return value.getClass().getMethod("id").invoke(value);
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException("Kaitai gives every enum an id", error);
        }
    }

    private static boolean isSame(Object found, Object expected) {
        if (!(found instanceof Number number && expected instanceof BigDecimal wanted)) return Objects.equals(found, expected);
        if (found instanceof Double) return number.doubleValue() == wanted.doubleValue();
        return BigDecimal.valueOf(number.longValue()).compareTo(wanted) == 0;
    }

    private static String camelCase(String name) {
        return WORD_START.matcher(name).replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
}
