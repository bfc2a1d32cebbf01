import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the JSON of the conformance kit, as maps, lists, strings, booleans, BigDecimals and null. */
final class Json {
    private final String text;
    private int at;

    private Json(String text) {
        this.text = text;
    }

    static Object parse(String text) {
        return new Json(text).value();
    }

    private boolean take(String token) {
        while (text.charAt(at) == ' ') at++;
        boolean isNext = text.startsWith(token, at);
        if (isNext) at += token.length();
        return isNext;
    }

    private Object value() {
        if (take("null")) return null;
        if (take("true")) return true;
        if (take("false")) return false;
        if (take("\"")) return restOfString();
        if (take("[")) {
            List<Object> items = new ArrayList<>();
            for (; !take("]"); take(",")) items.add(value());
            return items;
        }
        if (take("{")) {
            Map<Object, Object> members = new LinkedHashMap<>();
            for (; !take("}"); take(",")) {
                Object name = value();
                take(":");
                members.put(name, value());
            }
            return members;
        }
        int start = at;
        while ("+-.0123456789e".indexOf(text.charAt(at)) >= 0) at++;
        return new BigDecimal(text.substring(start, at));
    }

    private String restOfString() {
        StringBuilder string = new StringBuilder();
        for (char next; (next = text.charAt(at++)) != '"'; string.append(next)) {
            if (next != '\\') continue;
            next = text.charAt(at++);
            if (next == 'u') next = (char) Integer.parseInt(text.substring(at, at += 4), 16);
            else next = "\b\f\n\r\t\"\\/".charAt("bfnrt\"\\/".indexOf(next));
        }
        return string.toString();
    }
}
