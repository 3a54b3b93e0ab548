/** Maps the range of some values, with a margin, onto a range of pixels. */
function axis(values, fromPixel, toPixel) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const margin = (most - least) * 0.06 || Math.abs(most) * 0.01 || 1;
  const [from, to] = [least - margin, most + margin];
  return {
    at: (value) => fromPixel + ((value - from) / (to - from)) * (toPixel - fromPixel),
    marks: multiples(roundStep((to - from) / 7), from, to),
  };
}

/** Points joined by steps. */
function curve({ x: xName, y: yName, points }) {
  const [left, right, top, bottom] = [110, 980, 24, 300];
  const x = axis(points.map((point) => point[0]), left, right);
  const y = axis(points.map((point) => point[1]), bottom, top);
  const label = (text, atX, atY, anchor) => element("text", { x: atX, y: atY, "text-anchor": anchor }, text);
  const path = points.map(([a, b], i) => (i === 0 ? `M${x.at(a)} ${y.at(b)}` : `H${x.at(a)}V${y.at(b)}`)).join("");
  return [element("svg", { viewBox: "0 0 1000 345", role: "img", "aria-label": `${yName} against ${xName}` },
    ...x.marks.flatMap((mark) => [
      element("line", { class: "grid", x1: x.at(mark), x2: x.at(mark), y1: top, y2: bottom }),
      label(formatNumber(mark), x.at(mark), bottom + 18, "middle")]),
    ...y.marks.flatMap((mark) => [
      element("line", { class: "grid", x1: left, x2: right, y1: y.at(mark), y2: y.at(mark) }),
      label(formatNumber(mark), left - 8, y.at(mark) + 4, "end")]),
    label(xName, (left + right) / 2, bottom + 40, "middle"),
    label(yName, left, top - 10, "start"),
    element("path", { class: "steps", d: path }),
    ...points.map(([a, b, name, solid]) =>
      element("circle", { class: solid ? "point" : "point hollow", cx: x.at(a), cy: y.at(b), r: points.length > 40 ? 2 : 4.5 },
        element("title", {}, `${name}\n${xName}: ${formatNumber(a)}\n${yName}: ${formatNumber(b)}`))))];
}
