package io.github.partwise.internal.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.partwise.internal.io.TextFiles;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Decodes a saved page. jsoup alone would read an undeclared windows-1252 file as UTF-8 and lose its accents. */
public final class HtmlFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final int SNIFFED_BYTES = 8192;

    private HtmlFiles() {}

    public static String read(Path file) {
        byte[] bytes = TextFiles.bytes(file);
        if (TextFiles.markedCharset(bytes).isPresent()) {
            return TextFiles.read(file);
        }
        Optional<Charset> declared = declared(file, bytes);
        // Editors re-save a file and leave its old declaration. Other text is hardly ever valid UTF-8 by chance.
        boolean stateful =
                declared.filter(charset -> charset.name().contains("2022")).isPresent();
        Optional<String> unicode = stateful ? Optional.empty() : decode(bytes, UTF_8);
        if (unicode.isPresent()) {
            return unicode.get();
        }
        Charset legacy = declared.orElse(WINDOWS_1252);
        if (legacy.equals(UTF_8)) {
            return TextFiles.read(file);
        }
        return decode(bytes, legacy)
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " is neither UTF-8 nor " + legacy.name() + " text. Save it as UTF-8."));
    }

    private static Optional<Charset> declared(Path file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
        return Jsoup.parse(start).select("meta[charset], meta[http-equiv=content-type]").stream()
                .map(meta -> CHARSET.matcher(
                        meta.hasAttr("charset")
                                ? "charset=" + meta.attr("charset").strip()
                                : meta.attr("content")))
                .filter(Matcher::find)
                .map(found -> named(file, found.group(1)))
                .findFirst();
    }

    /** As browsers read the labels: Latin-1 and ASCII mean windows-1252, and UTF-16 in plain bytes means UTF-8. */
    private static Charset named(Path file, String label) {
        try {
            Charset charset = Charset.forName(label);
            return charset.name().matches("ISO-8859-1|US-ASCII")
                    ? WINDOWS_1252
                    : charset.name().startsWith("UTF-") ? UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    file + " declares the unknown encoding " + label + ". Save it as UTF-8.", unknown);
        }
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisEncoding) {
            return Optional.empty();
        }
    }
}
