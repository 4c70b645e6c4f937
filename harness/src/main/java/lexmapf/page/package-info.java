/**
 * Self-contained HTML pages: data, JavaScript modules, style sheets and D3 in one file that loads
 * nothing from anywhere.
 */
package lexmapf.page;
