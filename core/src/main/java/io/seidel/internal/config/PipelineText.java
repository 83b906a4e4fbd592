package io.seidel.internal.config;

import io.seidel.error.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Decodes a pipeline file, however an editor saved it. */
public final class PipelineText {
    private PipelineText() {}

    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // Enough to exceed the parser's limit in any encoding, and so to be refused by it.
            return decode(in.readNBytes(4 * Yaml.MOST_CHARACTERS + 8)).replaceFirst("^\uFEFF", "");
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(file + ": permission denied", e);
        } catch (IOException e) {
            throw new InvalidInputException(file + ": cannot read: " + e.getMessage(), e);
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // Names and values are ASCII, so a legacy code page can only affect comments and the summary.
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
