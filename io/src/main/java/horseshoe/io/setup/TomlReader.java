package horseshoe.io.setup;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import horseshoe.io.setup.Origin.Layer;
import horseshoe.io.text.Excerpt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Turns the text of a setup into a {@link Draft}, and refuses unknown and repeated keys. */
final class TomlReader {
  private static final String SWEEP_SECTION = "sweep";

  /** "[0,5, 1,5]" is valid TOML, but was hardly meant as four numbers. */
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[^#]*?=\\s*+\\[(?=[^#\\]]*, +[-\\d])[^#\\]]*?(?<![-\\w.])-?\\d++,\\d.*");

  /** A named value of the file, which may be a table. */
  private record Node(String name, Object value, int line) {}

  private final String source;
  private final List<String> lines;
  private final Map<Address, Entry> entries = new LinkedHashMap<>();
  private final List<Map<Address, List<Entry>>> sweepBlocks = new ArrayList<>();
  private final Map<Section<?>, List<Origin>> blocks = new LinkedHashMap<>();
  private long sweepRuns;

  private TomlReader(String text, String source) {
    this.source = source;
    this.lines = List.of(text.split("\n", -1));
  }

  static Draft read(String text, String source) {
    var reader = new TomlReader(text, source);
    reader.sections(LenientToml.parse(text, source)).forEach(reader::readSection);
    return new Draft(
        source, reader.entries, reader.blocks, new SweepBlocks(reader.sweepBlocks), List.of());
  }

  /** What stands at the top level, in the file's order, with a node for each [[block]]. */
  private List<Node> sections(TomlTable document) {
    List<Node> sections = new ArrayList<>();
    for (Node node : children("", document)) {
      if (!isRepeatable(node.name)) {
        sections.add(node);
        continue;
      }
      List<Node> tables = elements(node);
      Optional<Section<?>> repeated = Keys.section(node.name);
      repeated.ifPresent(section -> blocks.putIfAbsent(section, new ArrayList<>()));
      if ((tables.isEmpty() && repeated.isEmpty())
          || !tables.stream().allMatch(table -> table.value instanceof TomlTable)) {
        throw origin(node).problem(node.name + " must be one or more [[" + node.name + "]] blocks");
      }
      sections.addAll(tables);
    }
    sections.sort(comparingInt(Node::line));
    return sections;
  }

  /** Whether a file may have several [[blocks]] of this name. */
  static boolean isRepeatable(String name) {
    return name.equalsIgnoreCase(SWEEP_SECTION)
        || Keys.section(name).filter(Section::isRepeated).isPresent();
  }

  private void readSection(Node section) {
    if (section.name.equalsIgnoreCase(SWEEP_SECTION)) {
      readSweep(section);
      return;
    }
    List<Origin> earlier = Keys.section(section.name).map(blocks::get).orElseGet(ArrayList::new);
    if (earlier.size() == Draft.MOST_BLOCKS) {
      throw origin(section)
          .problem(
              "more [[%s]] blocks than the limit of %s".formatted(section.name, earlier.size()));
    }
    readKeys(section, earlier.size());
    earlier.add(origin(section));
  }

  private void readKeys(Node section, int block) {
    List<String> known =
        Keys.SECTIONS.stream().map(Section::name).filter(name -> !name.isEmpty()).toList();
    boolean isKnown = known.contains(section.name.toLowerCase(Locale.ROOT));
    if (isKnown && !(section.value instanceof TomlTable)) {
      throw origin(section).problem(section.name + " must be one section, [" + section.name + "]");
    }
    if (section.value instanceof TomlTable table && table.isEmpty()) {
      if (isKnown) {
        return;
      }
      throw origin(section)
          .problem(
              "unknown section [%s]; the sections are %s and %s"
                  .formatted(Excerpt.of(section.name), String.join(", ", known), SWEEP_SECTION));
    }
    for (Node leaf : leaves(section)) {
      var address = new Address(Address.keyNamed(leaf.name, origin(leaf)), block);
      if (!section.name.equalsIgnoreCase(address.key().section().name())) {
        addFirstBlock(address.key().section(), leaf);
      }
      if (leaf.value instanceof TomlArray && address.key().type() instanceof ValueType.Reals) {
        requireClearCommas(leaf);
      }
      Entry earlier = entries.put(address, new Entry(leaf.value, origin(leaf)));
      if (earlier != null) {
        throw repeated(address, origin(leaf), earlier.origin());
      }
    }
  }

  /** A quoted "dust.stokes" at the top has no block of its own, and means the first. */
  private void addFirstBlock(Section<?> section, Node key) {
    if (section.isRepeated() && !blocks.containsKey(section)) {
      blocks.put(section, new ArrayList<>(List.of(origin(key))));
    }
  }

  private void readSweep(Node section) {
    Map<Address, List<Entry>> block = new LinkedHashMap<>();
    long runs = 1;
    for (Node child : children("", (TomlTable) section.value)) {
      for (Node leaf : leaves(child)) {
        Address address = Address.parse(leaf.name, origin(leaf));
        List<Entry> values = sweptValues(leaf);
        List<Entry> earlier = block.put(address, values);
        if (earlier != null) {
          throw repeated(address, origin(leaf), earlier.getFirst().origin());
        }
        runs *= values.size();
        if (sweepRuns + runs > SweepBlocks.MOST_RUNS) {
          throw origin(leaf)
              .problem(
                  "with %s the sweep has more runs than the limit of %s"
                      .formatted(address.name(), SweepBlocks.MOST_RUNS));
        }
      }
    }
    if (block.isEmpty()) {
      throw origin(section)
          .problem("this [[sweep]] is empty; give it lists such as \"disc.alpha\" = [1e-3, 1e-4]");
    }
    sweepRuns += runs;
    sweepBlocks.add(block);
  }

  private List<Entry> sweptValues(Node list) {
    List<Node> values = elements(list);
    if (values.isEmpty()) {
      throw origin(list).problem("the list of " + list.name + " is empty");
    }
    requireClearCommas(list);
    return values.stream()
        .map(value -> new Entry(value.value, Origin.line(Layer.SWEEP, source, value.line)))
        .toList();
  }

  private void requireClearCommas(Node list) {
    if (DECIMAL_COMMAS.matcher(Excerpt.of(lines.get(list.line - 1))).matches()) {
      throw origin(list)
          .problem(
              "the commas in the list of "
                  + list.name
                  + " are ambiguous: write a decimal point for a decimal comma, and a space after"
                  + " each comma between values");
    }
  }

  /** The values at or below a node, under their dotted names. */
  private static List<Node> leaves(Node node) {
    return node.value instanceof TomlTable table && !table.isEmpty()
        ? children(node.name + ".", table).stream().flatMap(c -> leaves(c).stream()).toList()
        : List.of(node);
  }

  private static List<Node> children(String prefix, TomlTable table) {
    return table.entrySet().stream()
        .map(
            entry ->
                new Node(
                    prefix + entry.getKey(),
                    entry.getValue(),
                    requireNonNull(table.inputPositionOf(List.of(entry.getKey()))).line()))
        .toList();
  }

  /** The elements of a list. Anything else counts as a list of one. */
  private static List<Node> elements(Node node) {
    if (!(node.value instanceof TomlArray array)) {
      return List.of(node);
    }
    List<Node> elements = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      elements.add(
          new Node(node.name, array.get(i), requireNonNull(array.inputPositionOf(i)).line()));
    }
    return elements;
  }

  private Origin origin(Node node) {
    return Origin.line(Layer.FILE, source, node.line);
  }

  private static RuntimeException repeated(Address address, Origin origin, Origin earlier) {
    return origin.problem(address.name() + " is repeated: it is already on " + earlier.brief());
  }
}
