/**
 * Runs one cell as a child process under limits, and believes nothing that it says: every plan is
 * validated and costed again, and times are taken on the harness's clock.
 */
package lexmapf.attempt;
