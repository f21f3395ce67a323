package horseshoe.io.fargo;

import horseshoe.io.fargo.Lack.Bars;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a translation finds besides the setup.
 *
 * @param notes what was assumed, approximated or left out
 * @param origins for keys of the setup, the place in FARGO3D's files that each came from
 */
record Findings(List<String> notes, List<Lack> lacks, Map<String, String> origins) {
  Findings() {
    this(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
  }

  void note(String text) {
    if (!notes.contains(text)) {
      notes.add(text);
    }
  }

  /** The notes, less the advice to start from a snapshot if it is taken, and what is settled. */
  List<String> notesAfter(List<String> overrides) {
    List<String> all = new ArrayList<>(notes);
    if (overrides.stream().anyMatch(text -> text.startsWith(Translation.INITIAL_SNAPSHOT))) {
      all.removeIf(note -> note.contains("--set " + Translation.INITIAL_SNAPSHOT));
    }
    all.addAll(Lack.settled(lacks, overrides));
    return all;
  }

  /** Records a lack, if there is evidence that it is asked for. */
  void lack(Bars bars, String physics, Optional<String> evidence) {
    lack(bars, physics, evidence, "");
  }

  void lack(Bars bars, String physics, Optional<String> evidence, String remedy) {
    evidence.ifPresent(text -> lacks.add(new Lack(bars, physics, text, remedy)));
  }

  /** Records that a key of the setup comes from this word, and hands the word on. */
  Word origin(String key, Word word) {
    origins.put(key, word.place() + " (" + word.cited() + ")");
    return word;
  }
}
