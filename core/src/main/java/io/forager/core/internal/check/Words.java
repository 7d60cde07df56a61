package io.forager.core.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Numbers, lists and suggestions as messages show them, the same in every locale. */
public final class Words {
  private static final int MOST_LISTED = 12;
  private static final int MOST_QUOTED = 60;

  private Words() {}

  /** A number to ten significant digits, without trailing zeros. */
  public static String number(double value) {
    return number(value, 10);
  }

  /** A number to so many significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && Math.abs(value) >= 1e-6
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** A count with its noun, which takes a plain s in the plural. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** The first dozen items, and how many more there are. */
  public static String list(Collection<String> items) {
    String shown = items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return items.size() > MOST_LISTED
        ? shown + " and " + (items.size() - MOST_LISTED) + " more"
        : shown;
  }

  /** The cure for an unknown name: the nearest known one if it is near, else the choice. */
  public static String suggest(String unknown, Collection<String> known) {
    return nearest(unknown, known)
        .map(name -> "did you mean " + quote(name) + "?")
        .orElseGet(() -> known.isEmpty() ? "none is defined" : "use one of " + list(known));
  }

  /** The known name that is only a slip or two away, ignoring case. */
  public static Optional<String> nearest(String unknown, Collection<String> known) {
    String wanted = unknown.toLowerCase(Locale.ROOT);
    int fewest = Math.min(wanted.length() / 3, 2) + 1;
    String nearest = null;
    for (String name : known) {
      if (Math.abs(name.length() - wanted.length()) < fewest && name.length() <= MOST_QUOTED) {
        int slips = slips(wanted, name.toLowerCase(Locale.ROOT));
        if (slips < fewest) {
          fewest = slips;
          nearest = name;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Edit distance, where exchanging two neighbouring letters is one slip. */
  public static int slips(String first, String second) {
    int[][] table = new int[first.length() + 1][second.length() + 1];
    for (int i = 0; i <= first.length(); i++) {
      for (int j = 0; j <= second.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int change = first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1;
        table[i][j] =
            Math.min(table[i - 1][j - 1] + change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[first.length()][second.length()];
  }
}
