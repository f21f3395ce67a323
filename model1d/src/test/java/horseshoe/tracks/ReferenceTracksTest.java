package horseshoe.tracks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Setup;
import horseshoe.model1d.ReferenceRow;
import horseshoe.tracks.Track.Point;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTracksTest {

  /** The rows of each track: its first seven columns are its parameters and its model. */
  static Collection<List<ReferenceRow>> tracks() {
    return ReferenceRow.read("tracks.csv").stream()
        .collect(groupingBy(row -> row.cells().subList(0, 7), LinkedHashMap::new, toList()))
        .values();
  }

  @ParameterizedTest(name = "track {index}")
  @MethodSource("tracks")
  void trackMatchesAConvergedIntegration(List<ReferenceRow> rows) {
    ReferenceRow last = rows.getLast();
    Setup setup =
        Setup.paper()
            .with(Setups.planet(last.number("q"), 1))
            .with(
                Setups.disc(
                    last.number("h0"),
                    last.number("flaring"),
                    last.number("beta"),
                    last.number("Q0"),
                    last.number("alpha")));

    Track track = Track.of(setup, TrackModel.named(last.text("model")));

    assertThat(track.ending().name())
        .as("%s", last)
        .isEqualToIgnoringCase(last.text("event").replace("sample", "finished"));
    for (ReferenceRow row : rows) {
      double orbits = row.number("t_orbits");
      Point point =
          row.text("event").equals("sample") ? track.points().get((int) orbits) : track.last();
      assertThat(point.orbits()).as("%s", row).isCloseTo(orbits, within(1.0));
      assertThat(point.radius()).as("%s", row).isCloseTo(row.number("r_p"), within(5e-4));
      assertThat(point.rate()).as("%s", row).isCloseTo(row.number("rdot"), withinPercentage(0.3));
      assertThat(point.vortensityRatio())
          .as("%s", row)
          .isCloseTo(row.number("iv_ratio"), within(3e-4));
    }
  }
}
