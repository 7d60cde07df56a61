package io.forager.core.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares headers, sheet names and words the way a person does. */
public final class Names {
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Names() {}

  /** A name without case, accents, spacing or punctuation. */
  public static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOISE.matcher(plain).replaceAll("").replace('\u0131', 'i');
  }

  /** Whether two names differ in nothing that {@link #key} keeps. */
  public static boolean same(String first, String second) {
    return key(first).equals(key(second));
  }
}
