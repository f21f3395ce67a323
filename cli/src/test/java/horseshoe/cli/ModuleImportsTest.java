package horseshoe.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ModuleImportsTest {
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("horseshoe");

  @Test
  void eachModuleImportsOnlyThoseBelowIt() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        new String[] {
          "core", "hydro2d", "model1d", "tracks", "io", "figure", "validation", "plot", "cli"
        }) {
      modules = modules.layer(module).definedBy("horseshoe." + module + "..");
    }
    modules
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("hydro2d")
        .mayOnlyAccessLayers("core")
        .whereLayer("model1d")
        .mayOnlyAccessLayers("core")
        .whereLayer("tracks")
        .mayOnlyAccessLayers("core", "model1d")
        .whereLayer("figure")
        .mayNotAccessAnyLayer()
        .whereLayer("io")
        .mayOnlyAccessLayers("core")
        .whereLayer("validation")
        .mayOnlyAccessLayers("core", "hydro2d", "model1d", "tracks", "figure")
        .whereLayer("plot")
        .mayOnlyAccessLayers("core", "figure", "validation")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PROGRAM);
  }

  @Test
  void onlyTheGpuModuleKnowsTornadoVmAndNothingKnowsTheGpuModule() {
    noClasses()
        .that()
        .resideOutsideOfPackage("horseshoe.hydro2d.tornado..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("uk.ac.manchester..", "horseshoe.hydro2d.tornado..")
        .check(PROGRAM);
  }

  @Test
  void theSolverAndTheModelKnowNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "horseshoe.core..", "horseshoe.hydro2d..", "horseshoe.model1d..", "horseshoe.tracks..")
        .and()
        .resideOutsideOfPackage("horseshoe.hydro2d.tornado..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(PROGRAM);
  }

  @Test
  void onlyThePackageThatSetsResultsAsideDeletesMovesOrShortensAFile() {
    noClasses()
        .that()
        .resideOutsideOfPackage("horseshoe.io.file")
        .should()
        .callMethodWhere(
            target(owner(nameMatching("java\\.(io|nio)\\..*")))
                .and(target(nameMatching("delete.*|move|renameTo|truncate|setLength"))))
        .check(PROGRAM);
  }

  @Test
  void onlyTheCommandsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackages("horseshoe.cli..", "horseshoe.hydro2d.tornado..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(PROGRAM);
  }
}
