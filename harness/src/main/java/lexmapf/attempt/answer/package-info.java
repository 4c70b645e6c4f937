/**
 * Reads and judges what a solver wrote, and believes none of it: every plan is validated and costed
 * again, and times are put on the harness's clock.
 */
package lexmapf.attempt.answer;
