/**
 * {@code lex-lns}: a first plan by LaCAM, improved by large-neighbourhood search for as long as it
 * runs. Effort is counted in work and chance is seeded, so the sequence of plans never varies.
 */
package lexmapf.anytime;
