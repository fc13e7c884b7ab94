// source: 1.5
/** String, StringBuffer, StringBuilder, Character and the charsets. */
public class Texts {
    static void say(Object value) { System.out.println(value); }
    static String hex(byte[] bytes) { String text = ""; for (byte each : bytes) text += Integer.toHexString(each & 255) + " "; return text; }

    public static void main(String[] args) throws Exception {
        String s = " \tHello, W\u00f6rld \u00df\u20ac\n";
        say(s.trim() + s.length() + s.toUpperCase() + s.toLowerCase() + s.hashCode() + s.replace('l', '$') + s.replace("l", "$&") + s.concat("!"));
        for (int from : new int[] {-5, 0, 4, 5, 12, 99}) {
            say(s.indexOf('l', from) + " " + s.lastIndexOf('l', from) + " " + s.indexOf("", from) + " " + s.lastIndexOf("", from) + " "
                + s.indexOf(-1, from) + " " + s.startsWith("", from) + s.startsWith("ll", from) + s.regionMatches(true, from, "xLLO", 1, 3));
        }
        say("abc".compareTo("abd") + " " + "abc".compareTo("ab") + " " + "Z".compareToIgnoreCase("a") + " " + "\u00c9a".equalsIgnoreCase("\u00e9A") + "a".equalsIgnoreCase(null));
        String plain = "same";
        say((plain.trim() == plain) + " " + (plain.substring(0) == plain) + (plain.toLowerCase() == plain) + (String.valueOf(plain) == plain) + (String.valueOf(true) == "true"));
        char[] chars = new char[6];
        s.getChars(2, 6, chars, 1);
        say(new String(chars, 1, 4) + String.copyValueOf(plain.toCharArray()) + String.valueOf('x') + String.valueOf(1.5f) + String.valueOf(1e-5) + String.valueOf(-7L));
        say(new String(new byte[] {65, -23}, 0) + new String(new byte[] {1, 65, 66}, 4, 1, 2) + new String(new byte[] {-128, -23}));
        for (String name : new String[] {"8859_1", "UTF8", "UTF-16", "UTF-16LE", "ASCII", "Cp1252", "ISO8859_5", "SJIS", "KOI8-R", "Martian"}) {
            try {
                byte[] bytes = "a\u00e9\u0416\u65e5".getBytes(name);
                say(hex(bytes) + new String(bytes, name));
            } catch (java.io.UnsupportedEncodingException e) { say(e); }
        }
        try { s.substring(3, 2); } catch (StringIndexOutOfBoundsException e) { say(e); }

        StringBuffer buffer = new StringBuffer("abc").append(chars, 1, 2).append(1L).append((Object) null).append((String) null).append('c').append(0.1f);
        buffer.insert(0, true).insert(1, 'x').insert(buffer.length(), 2.0).setCharAt(2, '_');
        say(buffer + " " + buffer.indexOf("null") + buffer.lastIndexOf("null") + buffer.substring(20) + new StringBuffer().capacity());
        buffer.setLength(5);
        say(buffer.reverse().deleteCharAt(0).replace(1, 99, "yz") + new StringBuilder(buffer).delete(0, 1).append(buffer).toString());
        try { buffer.insert(9, "x"); } catch (StringIndexOutOfBoundsException e) { say("out of range"); }

        for (char c : "aZ5_$ \t\u0000\u001f\u00a0\u00df\u00ff\u00b2\u00bd\u01c5\u0416\u0663\u2028\u65e5\uff21-".toCharArray()) {
            boolean[] tests = {Character.isLetter(c), Character.isDigit(c), Character.isLowerCase(c), Character.isUpperCase(c), Character.isTitleCase(c),
                Character.isSpace(c), Character.isWhitespace(c), Character.isSpaceChar(c), Character.isISOControl(c), Character.isJavaIdentifierStart(c),
                Character.isJavaIdentifierPart(c), Character.isUnicodeIdentifierPart(c), Character.isIdentifierIgnorable(c)};
            String line = "";
            for (boolean test : tests) line += test ? 1 : 0;
            say(line + " " + Character.getType(c) + " " + (int) Character.toUpperCase(c) + " " + (int) Character.toLowerCase(c) + " " + (int) Character.toTitleCase(c)
                + " " + Character.digit(c, 16) + " " + Character.getNumericValue(c));
        }
        say(Character.forDigit(11, 16) + " " + (int) Character.forDigit(11, 10) + new Character('q') + new Character('q').equals('q'));
    }
}
