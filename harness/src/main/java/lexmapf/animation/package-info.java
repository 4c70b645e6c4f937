/**
 * One plan, to be looked at: as an HTML animation, which the scripts under {@code
 * resources/lexmapf/animation} draw, or in mapf-visualizer's format.
 */
package lexmapf.animation;
