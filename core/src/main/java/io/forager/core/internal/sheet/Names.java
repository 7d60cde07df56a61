package io.forager.core.internal.sheet;

import io.forager.core.InputException;
import io.forager.core.table.ReadOptions;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares headers and sheet names the way a person does. */
public final class Names {
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*[)\\]]$");

  private Names() {}

  /** A name without case, accents, spacing or punctuation. */
  public static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOISE.matcher(plain).replaceAll("").replace('\u0131', 'i');
  }

  /** The key of a header once a closing unit, as in "Weight (kg)", is dropped. */
  static String keyWithoutUnit(String header) {
    return key(UNIT.matcher(Normalizer.normalize(header, Normalizer.Form.NFKC)).replaceFirst(""));
  }

  /** A cell without surrounding space, and with each accented letter in one form. */
  static String tidy(String cell) {
    if (cell.chars().allMatch(letter -> letter < 0x80)) {
      return cell.strip();
    }
    return Normalizer.normalize(cell, Normalizer.Form.NFC)
        .replace('\u00A0', ' ')
        .replace("\u200B", "")
        .strip();
  }

  /** Passes a doubt to the listener; with none, it is too grave to drop. */
  static void warnOrRefuse(ReadOptions options, String doubt) {
    options
        .warningListener()
        .orElseThrow(
            () ->
                new InputException(
                    doubt + " Correct it, or accept it by setting ReadOptions.warningListener"))
        .accept(doubt);
  }
}
