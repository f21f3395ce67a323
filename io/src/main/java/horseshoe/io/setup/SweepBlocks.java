package horseshoe.io.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A setup's [[sweep]] blocks. Each maps keys to lists, and stands for the product of the lists. */
record SweepBlocks(List<Map<Address, List<Entry>>> blocks) {
  static final int MOST_RUNS = 10_000;
  static final SweepBlocks NONE = new SweepBlocks(List.of());

  /** This sweep with one value in place of the list of every key that has been set. */
  SweepBlocks pinnedTo(Map<Address, Entry> values) {
    List<Map<Address, List<Entry>>> pinned = new ArrayList<>();
    for (Map<Address, List<Entry>> block : blocks) {
      Map<Address, List<Entry>> lists = new LinkedHashMap<>();
      block.forEach(
          (swept, list) -> {
            Address address = swept.rival().filter(values::containsKey).orElse(swept);
            Entry value = values.get(address);
            lists.put(address, value == null ? list : List.of(value));
          });
      pinned.add(lists);
    }
    return new SweepBlocks(pinned);
  }

  /** The values of each run, block by block, with a block's last key changing fastest. */
  List<Map<Address, Entry>> points() {
    List<Map<Address, Entry>> points = new ArrayList<>();
    for (Map<Address, List<Entry>> block : blocks) {
      List<Map<Address, Entry>> product = List.of(Map.of());
      for (Map.Entry<Address, List<Entry>> axis : block.entrySet()) {
        List<Map<Address, Entry>> longer = new ArrayList<>();
        for (Map<Address, Entry> point : product) {
          for (Entry value : axis.getValue()) {
            Map<Address, Entry> next = new LinkedHashMap<>(point);
            next.put(axis.getKey(), value);
            longer.add(next);
          }
        }
        product = longer;
      }
      points.addAll(product);
    }
    return points;
  }
}
