package horseshoe.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The one place that decodes users' text files. */
public final class TextFiles {
  static final int MEBIBYTE = 1 << 20;
  private static final int DEFAULT_LIMIT_MEBIBYTES = 256;
  static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Latin-1 as Windows extends it, with curly quotes and dashes. */
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextFiles() {}

  /** As {@link #read(Path, int)}, with a limit that suits tables of data. */
  public static String read(Path file) {
    return read(file, DEFAULT_LIMIT_MEBIBYTES);
  }

  /**
   * The text of a file in UTF-8, UTF-16, UTF-32 or Latin-1, with "\n" for every kind of line end
   * and without byte-order marks.
   *
   * @throws BadInputException if the file cannot be read, is not text, or is larger than the limit
   */
  public static String read(Path file, int limitMebibytes) {
    String text = decode(bytes(file, limitMebibytes));
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + ": this is not a text file");
    }
    // Files that were joined have marks in the middle; DOS tools end a file with Ctrl-Z.
    String plain = text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
    return plain.endsWith("\u001A") ? plain.substring(0, plain.length() - 1) : plain;
  }

  private static byte[] bytes(Path file, int limitMebibytes) {
    // A pipe has no size to ask for, so the limit is applied while reading too.
    try (InputStream in = open(file, limitMebibytes)) {
      byte[] bytes = in.readNBytes(limitMebibytes * MEBIBYTE + 1);
      if (bytes.length > limitMebibytes * MEBIBYTE) {
        throw tooLarge(file, limitMebibytes);
      }
      return bytes;
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
  }

  static InputStream open(Path file, int limitMebibytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    try {
      if (Files.size(file) > (long) limitMebibytes * MEBIBYTE) {
        throw tooLarge(file, limitMebibytes);
      }
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": no permission to read it", e);
    }
  }

  static BadInputException tooLarge(Path file, int limitMebibytes) {
    return new BadInputException(
        file + ": the file is larger than the limit of " + limitMebibytes + " MiB");
  }

  private static String decode(byte[] bytes) {
    return wideCharset(bytes)
        .map(charset -> new String(bytes, charset))
        .or(() -> asUtf8(bytes))
        .orElseGet(() -> decodeLineByLine(bytes));
  }

  /** UTF-32 or UTF-16, if the first character in it is a byte-order mark or plain ASCII. */
  static Optional<Charset> wideCharset(byte[] bytes) {
    byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, 4));
    return List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE).stream()
        .filter(
            charset -> {
              byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
              if (start.length < mark.length) {
                return false;
              }
              byte[] first = Arrays.copyOf(start, mark.length);
              return Arrays.equals(first, mark) || new String(first, charset).matches("[\\s!-~]");
            })
        .findFirst();
  }

  /** A file that two editors have touched can hold both UTF-8 and Latin-1. */
  private static String decodeLineByLine(byte[] bytes) {
    return Arrays.stream(new String(bytes, ISO_8859_1).split("\n", -1))
        .map(TextFiles::decodeLine)
        .collect(joining("\n"));
  }

  /** The text of a line that has been read as one character a byte. */
  static String decodeLine(String raw) {
    byte[] line = raw.getBytes(ISO_8859_1);
    return asUtf8(line).orElseGet(() -> new String(line, WESTERN));
  }

  private static Optional<String> asUtf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
