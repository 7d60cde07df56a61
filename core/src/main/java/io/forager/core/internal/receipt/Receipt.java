package io.forager.core.internal.receipt;

import io.forager.core.InputException;
import io.forager.core.internal.unit.Units;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Reading;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The account of one reading, and what its tables share: the options, the units and the time zone.
 * Open one, read through it, and {@link #finish} it. Whatever was opened and never read is then
 * listed, so a reader cannot lose a column by forgetting it.
 */
public final class Receipt {
  private static final String TIME_ZONE = "time zone";

  private final ReadOptions options;
  private final boolean ofPlan;
  private final Reading.Builder reading = Reading.builder();
  private final Set<String> warned = new HashSet<>();
  private final Units units = new Units();
  private final Set<Path> filesRead = new HashSet<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final List<Runnable> audits = new ArrayList<>();
  private @Nullable ZoneOffset zone;
  private boolean silent;

  private Receipt(ReadOptions options, boolean ofPlan) {
    this.options = options;
    this.ofPlan = ofPlan;
  }

  /** Opens the account of a problem. */
  public static Receipt of(ReadOptions options) {
    return new Receipt(options, false);
  }

  /** The account of a problem that is built in code, which stays empty. */
  public static Receipt none() {
    return of(ReadOptions.defaults()).scratch();
  }

  /** Opens the account of a file without tables, whose fellows the options may be meant for. */
  public static Receipt ofPart(ReadOptions options) {
    return ofPlan(options, Reading.none());
  }

  /** Opens the account of a plan, whose figures end up in the units of its problem. */
  public static Receipt ofPlan(ReadOptions options, Reading problem) {
    Receipt receipt = new Receipt(options, true);
    problem
        .units()
        .forEach(
            (quantity, unit) -> {
              if (quantity.equals(TIME_ZONE)) {
                receipt.zone = ZoneOffset.of(unit);
              } else {
                receipt.units.inherit(quantity, unit);
              }
            });
    return receipt;
  }

  /** Goes on from this finished account, for a further file of the same problem. */
  public Receipt continued(ReadOptions further) {
    Reading soFar = reading.build();
    Receipt continued = ofPlan(further, soFar);
    continued.reading.addAll(soFar);
    continued.warned.addAll(warned);
    return continued;
  }

  /** An account with the same options that nobody will see, for a look at an input. */
  public Receipt scratch() {
    Receipt scratch = new Receipt(options, ofPlan);
    scratch.silent = true;
    return scratch;
  }

  /** A file's or a sheet's name without its folder. */
  public static String shortName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The caller's options. */
  public ReadOptions options() {
    return options;
  }

  /** Whether a plan is read, to which options meant for the problem need not apply. */
  public boolean isOfPlan() {
    return ofPlan;
  }

  /** The unit of each quantity. */
  public Units units() {
    return units;
  }

  /** The words " in km" for a quantity, or none if its unit is unknown. */
  public String inUnitOf(String quantity) {
    String unit = units.names().getOrDefault(quantity, reading.build().units().get(quantity));
    return unit == null || unit.equals("units") ? "" : " in " + unit;
  }

  /** The zone of all times: the first that any of them names. */
  public ZoneOffset zone(ZoneOffset named) {
    if (zone == null) {
      zone = named;
      assumed("", "", "all times are in the zone UTC" + named.getId().replace("Z", ""));
    }
    return zone;
  }

  /** The one object of this type that all tables share, made when it is first needed. */
  public <T> T shared(Class<T> type, Supplier<T> factory) {
    return type.cast(shared.computeIfAbsent(type, key -> factory.get()));
  }

  /** Has something account for itself once all is read. */
  public void atFinish(Runnable audit) {
    audits.add(audit);
  }

  /** Notes that a file was opened, so that its folder does not list it as left over. */
  public void opened(Path file) {
    filesRead.add(file.toAbsolutePath().normalize());
  }

  /** Whether a file was opened. */
  public boolean wasOpened(Path file) {
    return filesRead.contains(file.toAbsolutePath().normalize());
  }

  /** Says what was understood, such as "205 clients, weighted by POP2000". */
  public void read(String phrase) {
    reading.add(Reading.Kind.READ, "", "", phrase);
  }

  /** Lists a file, a column or a tag that was read. */
  public void used(String file, String subject, String detail) {
    add(Reading.Kind.USED, file, subject, detail);
  }

  /** Lists a conversion. */
  public void converted(String file, String subject, String detail) {
    add(Reading.Kind.CONVERTED, file, subject, detail);
  }

  /** Lists an assumption that needs no warning. */
  public void assumed(String file, String subject, String assumption) {
    add(Reading.Kind.ASSUMED, file, subject, assumption);
  }

  /** Lists an assumption that may well be wrong, and warns of it. */
  public void doubt(String file, String subject, String assumption, String cure) {
    assumed(file, subject, assumption);
    warn(place(file, subject) + assumption + "; " + cure);
  }

  /** Lists doubts that come as whole sentences with their cure, and warns of each. */
  public void doubtEach(List<String> warnings) {
    for (String warning : warnings) {
      assumed("", "", warning.replaceFirst(";[^;]*$", ""));
      warn(warning);
    }
  }

  /** Lists something that holds no data, or that the caller left out. */
  public void ignored(String file, String subject, String reason) {
    add(Reading.Kind.IGNORED, file, subject, reason);
  }

  /**
   * Lists something that has no effect, and warns of it.
   *
   * @param consequence what follows, such as "the plan may break it"; empty if nothing is known
   */
  public void notRead(String file, String subject, String consequence, String cure) {
    add(Reading.Kind.NOT_READ, file, subject, consequence);
    String outcome = consequence.isEmpty() ? "" : ", so " + consequence;
    warn(place(file, "") + subject + " is not read" + outcome + "; " + cure);
  }

  /** Lists a tag or a section of a text format that has no effect, unless it is to be ignored. */
  public void tagNotRead(String file, String tag, String consequence) {
    if (options.ignored().stream().anyMatch(tag::equalsIgnoreCase)) {
      ignored(file, "tag " + tag, "");
    } else {
      notRead(file, "tag " + tag, consequence, "--ignore " + Flags.quote(tag) + " leaves it out");
    }
  }

  /** Makes an entry without a warning. */
  public void add(Reading.Kind kind, String file, String subject, String detail) {
    reading.add(kind, shortName(file), subject, detail);
  }

  /** Warns, once, without an entry. */
  public void warn(String warning) {
    reading.warning(warning);
    if (!silent && !options.isStrict() && warned.add(warning)) {
      options.warningListener().ifPresent(listener -> listener.accept(warning));
    }
  }

  /** Refuses a likely misspelling if nobody listens to warnings, since it is too grave to miss. */
  public void requireListener(String slip) {
    if (options.warningListener().isEmpty()) {
      throw new InputException(
          slip + " Correct it, or accept it by setting ReadOptions.warningListener");
    }
  }

  /**
   * Accounts for all that was not read, and closes the account.
   *
   * @throws InputException if the options are strict and there is a warning
   */
  public Reading finish() {
    List.copyOf(audits).forEach(Runnable::run);
    audits.clear();
    units.names().forEach(reading::unit);
    if (zone != null) {
      reading.unit(TIME_ZONE, zone.getId());
    }
    shared.clear();
    Reading finished = reading.build();
    if (options.isStrict() && !finished.warnings().isEmpty()) {
      throw new InputException(String.join("\n", finished.warnings()));
    }
    options.readingListener().accept(finished);
    return finished;
  }

  /**
   * The finished reading with what only the built problem shows, such as tolls at a weight of 0.
   * This account stays as it is, so each build of one draft can amend it anew.
   */
  public Reading amended(Consumer<Receipt> remarks) {
    if (silent) {
      return Reading.none();
    }
    Receipt amended = new Receipt(options, ofPlan);
    amended.reading.addAll(reading.build());
    amended.warned.addAll(warned);
    remarks.accept(amended);
    return amended.finish();
  }

  private static String place(String file, String subject) {
    String place = file.isEmpty() || subject.isEmpty() ? file + subject : file + ", " + subject;
    return place.isEmpty() ? "" : place + ": ";
  }
}
