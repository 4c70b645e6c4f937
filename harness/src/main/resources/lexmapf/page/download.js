// Buttons that save a file made in the page.

/** Adds a button that saves what `content()` returns at the time of the click. */
export function downloadButton(parent, label, fileName, content) {
  parent
    .append("button")
    .attr("type", "button")
    .text(label)
    .on("click", () => {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([content()]));
      link.download = fileName.replace(/[^\p{L}\p{N}.]+/gu, "-");
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    });
}

/** An SVG element as a file. Control characters in a name would make it invalid XML. */
export function svgFile(svg) {
  const xml = new XMLSerializer().serializeToString(svg.node());
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.replace(/\p{Cc}/gu, " ")}\n`;
}
