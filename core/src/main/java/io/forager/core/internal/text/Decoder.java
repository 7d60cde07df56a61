package io.forager.core.internal.text;

import io.forager.core.InputException;
import io.forager.core.internal.receipt.Receipt;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a file's encoding: from its mark, the caller's word, or its bytes. */
final class Decoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String CURE =
      "save it as UTF-8, or name its encoding with --encoding (ReadOptions.encoding)";

  /** Western text has accents among plain letters; longer runs come from another script. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F]{4}|\\uFFFD");

  /** What UTF-8 looks like when it is read as Windows-1252. */
  private static final Pattern PART_UTF8 = Pattern.compile("[\\u00C2\\u00C3][\\u00A0-\\u00BF]");

  private Decoder() {}

  static String decode(String name, byte[] bytes, Receipt receipt) {
    if (InputFile.startsWith(bytes, 'P', 'K', 3, 4)) {
      throw new InputException(name + " is a workbook or an archive; a text file is needed here");
    }
    if (InputFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          name + " is an old or password-protected workbook; save it as plain .xlsx or CSV");
    }
    Optional<Charset> known =
        marked(bytes).or(receipt.options()::encoding).or(() -> unmarkedUtf16(bytes));
    String text = strictly(bytes, known.orElse(StandardCharsets.UTF_8)).orElse(null);
    if (text == null && known.isPresent()) {
      throw new InputException(name + " is not valid " + known.get() + "; " + CURE);
    }
    String decoded = text != null ? text : new String(bytes, WINDOWS);
    int nul = decoded.indexOf('\0');
    if (nul >= 0) {
      throw new InputException(
          name
              + ", line "
              + lineOf(decoded, nul)
              + ": holds a NUL byte, so it is not text; give a text file");
    }
    if (text == null) {
      vetWindows(name, decoded, receipt);
    }
    return decoded;
  }

  private static void vetWindows(String name, String text, Receipt receipt) {
    for (Pattern doubt : List.of(OTHER_SCRIPT, PART_UTF8)) {
      Matcher found = doubt.matcher(text);
      if (found.find()) {
        throw new InputException(
            name
                + ", line "
                + lineOf(text, found.start())
                + ": is neither UTF-8 nor Windows-1252; "
                + CURE);
      }
    }
    receipt.doubt(
        name, "", "it is not UTF-8 and was read as Windows-1252", "if names look wrong, " + CURE);
  }

  private static long lineOf(String text, int offset) {
    return 1 + text.chars().limit(offset).filter(letter -> letter == '\n').count();
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (InputFile.startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    boolean utf16 =
        InputFile.startsWith(bytes, 0xFF, 0xFE) || InputFile.startsWith(bytes, 0xFE, 0xFF);
    return utf16 ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
  }

  /** In UTF-16, Latin letters and digits have a zero on one side only. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int sample = Math.min(bytes.length, 400);
    int[] zeros = new int[2];
    for (int at = 0; at < sample; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 4 <= sample || Math.min(zeros[0], zeros[1]) * 20 > sample) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    // Only a replacement character can hide a fault, so most files skip the slow decoder.
    if (text.indexOf('\uFFFD') < 0) {
      return Optional.of(text);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
