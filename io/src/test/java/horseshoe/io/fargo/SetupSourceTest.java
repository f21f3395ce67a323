package horseshoe.io.fargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.Boundary;
import horseshoe.core.Boundary.Density;
import horseshoe.core.Boundary.Edge;
import horseshoe.core.Dust;
import horseshoe.core.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the files in a set-up's source folder add to its .par. */
class SetupSourceTest {
  private static final String GAS =
      "FARGO_OPT += -DX -DY -DCYLINDRICAL -DPOTENTIAL -DNFLUIDS=${NFLUIDS}\n";
  private static final String DRAG = "-DDRAGFORCE -DSTOKESNUMBER";

  private Scratch scratch;

  @BeforeEach
  void writeTheSetup(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder);
    scratch.write("one.cfg", "Planet 1.0 3e-6 0 YES NO\n");
    write("mine.par", "InvStokes1 10\nInvStokes2 2\nEpsilon 0.1\n" + FargoSetupTest.PARAMETERS);
    build(1, "");
  }

  private void write(String name, String text) throws IOException {
    scratch.write("setups/mine/" + name, text);
  }

  private void build(int fluids, String flags) throws IOException {
    write("mine.opt", GAS + "NFLUIDS=" + fluids + "\nFARGO_OPT+=" + flags);
  }

  private static String bound(String innerDensity, String innerFlow, String outerFlow) {
    return """
        Density: # a remark
        \tYmin: %s
        \tYmax: KEPLERIAN2DDENS
        VX:
          ymin : Keplerian2DVazim
          ymax : KEPLERIAN2DVAZIM  as before
        Vy:
        #\tYmin: OTHER
        \tYmin: %s
        \tYmax: %s
        """
        .formatted(innerDensity, innerFlow, outerFlow);
  }

  private FargoSetup read(String... overrides) {
    return FargoSetup.read(scratch.folder().resolve("setups/mine/mine.par"), List.of(overrides));
  }

  private Setup setup() {
    return read().file().setup();
  }

  @Test
  void flagsCountHoweverTheyAreSpelledAndOnlyWhereTheCompilerGetsThem() throws IOException {
    build(1, "-DBM08 -D STOCKHOLM -DGASINDIRECTTERM -UGASINDIRECTTERM\nFARGO_OPTS += -DMHD");
    assertThat(setup().gravity().subtractMeanDensity()).isTrue();
    assertThat(setup().damping().inner()).isGreaterThan(0.6);
    assertThat(setup().gravity().indirectDiscOnPlanet()).isFalse();
    assertThat(read().notes()).anyMatch(note -> note.matches("MHD in .* stands in FARGO_OPTS.*"));
  }

  @Test
  void eachFluidAfterTheFirstIsADustAndWithOneFluidTheDragIsIdle() throws IOException {
    build(3, DRAG);
    assertThat(setup().dusts())
        .containsExactly(new Dust(0.1, 0.1, true, false), new Dust(0.5, 0.1, true, false));
    build(1, DRAG + " -DDUSTDIFFUSION -DDUSTSIZE");
    assertThat(setup().dusts()).isEmpty();
  }

  @Test
  void anAdiabaticBuildHasFargo3dsGammaAndLeavesTheEnergyUndamped() throws IOException {
    build(1, "-DADIABATIC -DSTOCKHOLM");
    assertThat(setup().gas().adiabatic()).isTrue();
    assertThat(setup().gas().gamma()).isEqualTo(1.66666667);
    assertThat(setup().damping().energy()).isFalse();
  }

  @Test
  void theNumberedBoundFileHoldsOverThatOfVersionOne() throws IOException {
    write("mine.bound", bound("KEPLERIAN2DDENS", "ANTISYMMETRIC", "OPENOUTER"));
    assertThat(setup().boundary()).isEqualTo(Boundary.DEFAULT.withOuter(Edge.OPEN));
    write("mine.bound.0", bound("SYMMETRIC", "OPENINNER", "ANTISYMMETRIC"));
    assertThat(setup().boundary())
        .isEqualTo(
            new Boundary(Edge.OPEN, Edge.CLOSED, Density.MIRROR, Optional.of(Density.POWER_LAW)));
  }

  @Test
  void aRuleIsKnownByItsFormulaAndNotByItsName() throws IOException {
    write("mine.bound.0", bound("SYMMETRIC", "ANTISYMMETRIC", "DIODE"));
    write("boundaries.txt", "DIODE:\n Staggered: | (v > 0. ? v : 0.) | (v > 0. ? v : 0.) | v |");
    assertThat(setup().boundary().outer()).isEqualTo(Edge.OPEN);
    write("boundaries.txt", "ANTISYMMETRIC:\n Staggered: |v|v|v|");
    assertThatThrownBy(this::read)
        .hasMessageContainingAll("Vy Ymin ANTISYMMETRIC", "mine.bound.0, line 9", "DIODE");
  }

  @Test
  void aRuleThatWeLackIsRefusedUntilTheUserChoosesOneOfOurs() throws IOException {
    build(2, DRAG);
    write("mine.bound.0", bound("SYMMETRIC", "ANTISYMMETRIC", "OPENINNER"));
    write("mine.bound.1", bound("SYMMETRIC", "OPENINNER", "OPENINNER"));
    assertThatThrownBy(this::read)
        .hasMessageContainingAll("a rule for dust at the inner edge", "--set boundary.outer=open");
    FargoSetup chosen = read("boundary.inner=open", "boundary.outer=closed");
    assertThat(chosen.file().setup().boundary().inner()).isEqualTo(Edge.OPEN);
    assertThat(chosen.notes()).filteredOn(note -> note.contains("stands in for")).hasSize(2);
  }

  @Test
  void eachCFileGetsANoteAndTheInitialDiscAWayToStartFromIt() throws IOException {
    write("condinit.c", "void CondInit() {}");
    write("substep3.c", "void SubStep3() {}");
    assertThat(read().notes())
        .anyMatch(note -> note.matches(".*condinit.c .*--set initial.snapshot=.*gasdens0.dat"))
        .anyMatch(note -> note.contains("substep3.c"));
  }

  @Test
  void theSetupsOwnCodeTellsTheFeedbackAndWhetherInvStokesIsTheDrag() throws IOException {
    build(3, DRAG);
    write(
        "condinit.c",
        "int back = NO;\nColRate(INVSTOKES1, 0, 1, back);\nColRate(1/pow(A, 2), 0, 2, YES);");
    assertThatThrownBy(this::read).hasMessageContainingAll("Stokes number of dust2", "1/pow(A,2)");
    assertThat(read("dust2.stokes=3").file().setup().dusts())
        .containsExactly(new Dust(0.1, 0.1, false, false), new Dust(3, 0.1, true, false));
  }

  @Test
  void aChangedCopyOfASetupIsReadFromItsOwnFolder() throws IOException {
    scratch.write("setups/copy/mine.opt", GAS + "NFLUIDS = 1\nFARGO_OPT += -DBM08");
    Path copy = scratch.write("setups/copy/mine.par", FargoSetupTest.PARAMETERS);
    assertThat(FargoSetup.read(copy, List.of()).file().setup().gravity().subtractMeanDensity())
        .isTrue();
  }

  @Test
  void aPrivateFlagOrAnotherSchemeIsNeverPassedOverInSilence() throws IOException {
    build(1, "-DMYKNOB -DNOCOOLING -DUPWIND -DRAM");
    assertThat(String.join("\n", read().notes()))
        .contains("leaves out: MYKNOB, NOCOOLING, UPWIND", "RAM in");
  }
}
