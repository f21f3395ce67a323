package horseshoe.validation.report;

import horseshoe.figure.Figure;

/**
 * A figure as the report shows it.
 *
 * @param name the stem of its files
 * @param title a few words, which also stand in for the picture
 */
record Exhibit(String name, String title, String caption, Figure figure) {

  Exhibit prefixed(String prefix) {
    return new Exhibit(prefix + name, title, caption, figure);
  }
}
