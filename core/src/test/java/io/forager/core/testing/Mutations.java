package io.forager.core.testing;

import io.forager.core.InputException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Damages sound files in seeded ways, and lets nothing but an {@link InputException} come out of
 * their reader. The build tries a few; {@code benchmarks/run fuzz} sets {@code forager.fuzz} for
 * more, and then also holds each reading to a second of processor time.
 */
public final class Mutations {
  private static final int IN_THE_BUILD = 150;
  private static final long MOST_BYTES = 256L << 20;
  private static final long MOST_NANOS = 1_000_000_000;
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|[^\\w\\s]");
  private static final String[] ODDITIES =
      ("|0|-1|-0|1e308|1e-320|1e999999999|2147483647|2147483648|99999999|9223372036854775808|NaN|inf"
           + "|NA|1,234|1.234|50%|8:30|99:99|2027-02-30|01/02/2027|2027-03-01T06:00Z|46447|Total|\"|'|,|;|"
           + "\t|\n"
           + "|(|)|((((((((|[|<|=|:|#|(min)|(%)|(l/0)|5 kg|$1M|\u00E9|\uD83D\uDE00|\0")
          .split("\\|");

  private Mutations() {}

  /** Tries the files, by name, as a folder that is handed to the reader. */
  public static void tryOn(Map<String, String> files, Path scratch, Consumer<Path> reader)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "input");
    List<String> names = List.copyOf(new TreeMap<>(files).keySet());
    for (String name : names) {
      Files.writeString(folder.resolve(name), files.get(name));
    }
    reader.accept(folder);
    for (int seed = 0; seed < rounds(); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String name = names.get(random.nextInt(names.size()));
      String damaged = files.get(name);
      for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
        damaged = damage(damaged, random);
      }
      Files.write(folder.resolve(name), damaged.getBytes(StandardCharsets.UTF_8));
      attempt(() -> reader.accept(folder), "seed " + seed + ", " + name + ":\n" + damaged);
      Files.writeString(folder.resolve(name), files.get(name));
    }
  }

  /** Tries one file. */
  public static void tryOn(String name, String text, Path scratch, Consumer<Path> reader)
      throws IOException {
    tryOn(Map.of(name, text), scratch, folder -> reader.accept(folder.resolve(name)));
  }

  /** Runs a reader once, within the limits. */
  public static void attempt(Runnable reading, String input) {
    var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = thread.getCurrentThreadAllocatedBytes();
    long nanos = thread.getCurrentThreadCpuTime();
    String shown = input.substring(0, Math.min(input.length(), 2000));
    try {
      reading.run();
    } catch (InputException refusal) {
      if (refusal.getMessage().isBlank()) {
        throw new AssertionError("no message for " + shown, refusal);
      }
    } catch (RuntimeException | VirtualMachineError fault) {
      throw new AssertionError(fault + " for " + shown, fault);
    }
    if (thread.getCurrentThreadAllocatedBytes() - bytes > MOST_BYTES) {
      throw new AssertionError("over 256 MB for " + shown);
    }
    if (System.getProperty("forager.fuzz") != null
        && thread.getCurrentThreadCpuTime() - nanos > MOST_NANOS) {
      throw new AssertionError("over a second for " + shown);
    }
  }

  /** How many damaged inputs to try. */
  public static int rounds() {
    return Integer.getInteger("forager.fuzz", IN_THE_BUILD);
  }

  /** Packed bytes with a few of them changed, or cut short. */
  public static byte[] damage(byte[] packed, SplittableRandom random) {
    byte[] damaged = packed.clone();
    for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
      damaged[random.nextInt(damaged.length)] =
          (byte) (random.nextBoolean() ? -1 : random.nextInt());
    }
    return random.nextInt(4) == 0
        ? Arrays.copyOf(damaged, random.nextInt(damaged.length))
        : damaged;
  }

  /** A text after one blow. */
  public static String damage(String text, SplittableRandom random) {
    // Headers and counts stand at the top, so half of the blows land there.
    int reach = random.nextBoolean() ? text.length() : Math.min(text.length(), 200);
    List<MatchResult> tokens = TOKEN.matcher(text).region(0, reach).results().toList();
    if (tokens.isEmpty()) {
      return text;
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    String oddity = ODDITIES[random.nextInt(ODDITIES.length)];
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = (int) Math.min(lines.size() - 1, before.chars().filter(c -> c == '\n').count());
    switch (Blow.values()[random.nextInt(Blow.values().length)]) {
      case REPLACE -> {
        return before + oddity + after;
      }
      case APPEND -> {
        return before + token.group() + oddity + after;
      }
      case BORROW -> {
        return before + tokens.get(random.nextInt(tokens.size())).group() + after;
      }
      case REPEAT -> {
        return before + token.group().repeat(1 << random.nextInt(1, 13)) + after;
      }
      case CUT -> {
        return before;
      }
      case DROP_LINE -> lines.remove(line);
      case COPY_LINE -> lines.add(random.nextInt(lines.size()), lines.get(line));
    }
    return String.join("\n", lines);
  }

  private enum Blow {
    REPLACE,
    APPEND,
    BORROW,
    REPEAT,
    CUT,
    DROP_LINE,
    COPY_LINE
  }
}
