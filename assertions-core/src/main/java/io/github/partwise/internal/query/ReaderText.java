package io.github.partwise.internal.query;

import java.util.regex.Pattern;

/** White space as a reader sees it. The page script applies the same rule to what it finds. */
public final class ReaderText {
    private static final Pattern UNSEEN = Pattern.compile("[\\u200B\\u00AD]");
    private static final Pattern SPACE =
            Pattern.compile("[\\t-\\r \\u00A0\\u1680\\u2000-\\u200A\\u2028\\u2029\\u202F\\u205F\\u3000\\uFEFF]+");

    private ReaderText() {}

    public static String collapse(String text) {
        return isTidy(text) ? text : tidied(text);
    }

    /** Most texts are plain words between single spaces, and a list can have thousands. */
    private static boolean isTidy(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); previous = text.charAt(i++)) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
                return false;
            }
        }
        return previous != ' ';
    }

    private static String tidied(String text) {
        String spaced = SPACE.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll(" ");
        int start = spaced.startsWith(" ") ? 1 : 0;
        return spaced.substring(start, Math.max(start, spaced.length() - (spaced.endsWith(" ") ? 1 : 0)));
    }
}
