// The "boxplot" chart that Timefold's report asks Chart.js for: a bar from q1 to q3, whiskers, and a line at the median.
class BoxPlot extends Chart.BarController {
  static id = "boxplot";
  static defaults = { ...Chart.BarController.defaults, borderSkipped: false };
  static overrides = {
    ...Chart.BarController.overrides,
    scales: { ...Chart.BarController.overrides.scales, _value_: { type: "linear", beginAtZero: false, grace: "5%" } },
    plugins: {
      tooltip: {
        callbacks: {
          label: ({ dataset, raw }) =>
            `${dataset.label}: ${["min", "q1", "median", "q3", "max"].map((key) => `${key} ${raw[key]}`).join(", ")}`,
        },
      },
    },
  };

  parseObjectData(meta, data, start, count) {
    return this.parsePrimitiveData(meta, data, start, count);
  }

  parsePrimitiveData(meta, data, start, count) {
    return super.parseArrayData(meta, data.map((box) => box && [box.q1, box.q3]), start, count);
  }

  getMinMax(scale, canStack) {
    if (scale !== this._cachedMeta.vScale) return super.getMinMax(scale, canStack);
    const boxes = this.getDataset().data.filter(Boolean);
    return { min: Math.min(...boxes.map((box) => box.min)), max: Math.max(...boxes.map((box) => box.max)) };
  }

  draw() {
    super.draw();
    const { ctx } = this.chart;
    const { data: bars, vScale } = this._cachedMeta;
    this.getDataset().data.forEach((box, index) => {
      if (!box) return;
      const { x, width, options } = bars[index];
      const line = (x1, from, x2, to) => {
        ctx.moveTo(x1, vScale.getPixelForValue(from));
        ctx.lineTo(x2, vScale.getPixelForValue(to));
      };
      ctx.save();
      ctx.strokeStyle = options.borderColor;
      ctx.lineWidth = 2;
      ctx.beginPath();
      line(x, box.min, x, box.q1);
      line(x, box.q3, x, box.max);
      line(x - width / 2, box.median, x + width / 2, box.median);
      [box.min, box.max].forEach((end) => line(x - width / 4, end, x + width / 4, end));
      ctx.stroke();
      ctx.restore();
    });
  }
}

Chart.register(BoxPlot);
