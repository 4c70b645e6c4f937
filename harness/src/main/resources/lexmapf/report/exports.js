// A table as CSV and as LaTeX. Every value is text, and stays text: no number here is negative.

const LATEX = new Map([
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["`", "\\textasciigrave{}"],
  ['"', '\\texttt{"}'],
  ["†", "\\dag{}"],
  ["²", "\\textsuperscript{2}"],
  ...[..."#$%&_{}"].map((special) => [special, `\\${special}`]),
  // After the \\ that ends a row, these would be read as its options.
  ...[..."[]*"].map((special) => [special, `{${special}}`]),
]);

function csvField(value) {
  // A spreadsheet runs a field that starts like this as a formula, quoted or not.
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180, after the byte-order mark that spreadsheets need to read UTF-8. */
export function csv(header, rows) {
  return `\ufeff${[header, ...rows].map((row) => `${row.map(csvField).join(",")}\r\n`).join("")}`;
}

function latexField(value) {
  const letters = [...value.replace(/\p{Cc}+/gu, " ")];
  const escaped = letters.map((letter) => LATEX.get(letter) ?? letter).join("");
  return escaped.replace(/-(?=-)/g, "-{}");
}

/** A tabular with booktabs rules. `numeric` tells which columns are set flush right. */
export function latex(header, rows, numeric) {
  const line = (row) => `${row.map(latexField).join(" & ")} \\\\`;
  return [
    "% Needs \\usepackage{booktabs}.",
    `\\begin{tabular}{${numeric.map((right) => (right ? "r" : "l")).join("")}}`,
    "\\toprule",
    line(header),
    "\\midrule",
    ...rows.map(line),
    "\\bottomrule",
    "\\end{tabular}",
    "",
  ].join("\n");
}
