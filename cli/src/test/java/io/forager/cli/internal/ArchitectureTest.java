package io.forager.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages("io.forager");
  private static final Map<String, Set<String>> USES =
      Map.of(
          "core",
          Set.of(),
          "fuzzy",
          Set.of("core"),
          "knapsack",
          Set.of("core", "fuzzy"),
          "networkdesign",
          Set.of("core"),
          "lotsizing",
          Set.of("core"),
          "routing",
          Set.of("core"),
          "pmedian",
          Set.of("core", "fuzzy"),
          "roads",
          Set.of("core"),
          "cli",
          Set.of(
              "core",
              "fuzzy",
              "knapsack",
              "networkdesign",
              "lotsizing",
              "routing",
              "pmedian",
              "roads"));

  private static String module(JavaClass type) {
    return type.getPackageName().startsWith("io.forager.")
        ? type.getPackageName().split("\\.")[2]
        : "";
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  private static Stream<JavaClass> offered() {
    return ALL.stream()
        .filter(
            type ->
                !isInternal(type)
                    && type.getModifiers().contains(JavaModifier.PUBLIC)
                    && type.getEnclosingClass()
                        .map(outer -> outer.getModifiers().contains(JavaModifier.PUBLIC))
                        .orElse(true));
  }

  private static boolean isOffered(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.forager.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void aModuleUsesOnlyItsOwnDependenciesAndNoInternalsButTheCores() {
    assertThat(
            ALL.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      String from = module(use.getOriginClass());
                      String to = module(use.getTargetClass());
                      return !to.isEmpty()
                          && !to.equals(from)
                          && (!USES.get(from).contains(to)
                              || (isInternal(use.getTargetClass()) && !to.equals("core")));
                    }))
        .isEmpty();
  }

  @Test
  void onlyTwoModulesTouchNativeCodeAndOnlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..knapsack.internal..", "..lotsizing.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(ALL);
    noClasses().that().resideOutsideOfPackage("..cli..").should(ACCESS_STANDARD_STREAMS).check(ALL);
  }

  @Test
  void thereIsNoStaticStateAndEveryPackageIsNullMarked() {
    assertThat(ALL.stream().flatMap(type -> type.getFields().stream()))
        .noneMatch(
            field ->
                field.getModifiers().contains(JavaModifier.STATIC)
                    && !field.getModifiers().contains(JavaModifier.FINAL));
    assertThat(ALL.stream().map(JavaClass::getPackage).distinct())
        .allMatch(inside -> inside.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void publicSignaturesNameOnlyOurPublicTypesAndJavasOwn() {
    assertThat(
            offered()
                .flatMap(type -> type.getMembers().stream())
                .filter(ArchitectureTest::isOffered)
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(
                                type ->
                                    !type.isPrimitive()
                                        && !type.getPackageName().startsWith("java.")
                                        && (module(type).isEmpty() || isInternal(type)))))
        .isEmpty();
  }

  @Test
  void publicTypesCanGainFieldsWithoutBreakingAnyone() {
    assertThat(offered().filter(JavaClass::isRecord)).isEmpty();
    assertThat(
            offered()
                .filter(type -> !type.isAssignableTo(Exception.class))
                .flatMap(type -> type.getConstructors().stream())
                .filter(ArchitectureTest::isOffered))
        .isEmpty();
    assertThat(offered().filter(type -> !type.isInterface() && !type.isEnum()))
        .allMatch(
            type -> type.getModifiers().contains(JavaModifier.FINAL) || type.reflect().isSealed());
  }
}
