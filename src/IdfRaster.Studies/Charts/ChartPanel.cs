using IdfRaster.Text;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace IdfRaster.Studies.Charts;

/// <summary>
/// One plot of a <see cref="Chart"/>. Its methods take plain values, whether or not an axis is logarithmic. A series'
/// number picks its colour and marker, and a label puts it in the legend.
/// </summary>
internal sealed class ChartPanel
{
    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown, MarkerShape.OpenCircle,
    ];

    private readonly bool logX;
    private readonly bool logY;
    private bool ownTicks;

    static ChartPanel()
    {
        Fonts.FontResolvers.Insert(0, new BuiltInFonts());
        Fonts.Default = "Open Sans";
    }

    public ChartPanel(string xLabel, string yLabel, bool logX, bool logY)
    {
        this.logX = logX;
        this.logY = logY;
        Plot.FigureBackground.Color = Colors.Transparent;
        Plot.RenderManager.ClearCanvasBeforeEachRender = false;
        Plot.Grid.MajorLineColor = Color.FromHex("#E4E4E4");
        Plot.Legend.FontSize = 12;
        Plot.Legend.ShadowColor = Colors.Transparent;
        Plot.Legend.OutlineColor = Color.FromHex("#BBBBBB");
        Plot.Legend.Alignment = Alignment.UpperRight;
        Plot.Axes.Title.Label.FontSize = 14;
        Style(Plot.Axes.Bottom, xLabel);
        Style(Plot.Axes.Left, yLabel);
    }

    /// <summary>For anything else. On a logarithmic axis it wants the values of <see cref="X"/> and <see cref="Y"/>.</summary>
    public Plot Plot { get; } = new();

    public static Color ColourOf(int series) => Chart.Colours[series % Chart.Colours.Count];

    public double X(double value) => logX ? Math.Log10(value) : value;

    public double Y(double value) => logY ? Math.Log10(value) : value;

    public Scatter AddLine(IEnumerable<(double X, double Y)> points, int series, string? label = null, bool markers = false)
    {
        var drawable = points.Select(point => new Coordinates(X(point.X), Y(point.Y)))
            .Where(point => double.IsFinite(point.X + point.Y));
        var line = Plot.Add.Scatter(drawable.ToArray(), ColourOf(series));
        line.LegendText = ChartText.Printable(label ?? "");
        line.LineWidth = 2;
        line.LinePattern = series < Chart.Colours.Count ? LinePattern.Solid : LinePattern.DenselyDashed;
        line.MarkerShape = markers ? Markers[series % Markers.Length] : MarkerShape.None;
        line.MarkerSize = 7;
        return line;
    }

    public Scatter AddPoints(IEnumerable<(double X, double Y)> points, int series, string? label = null)
    {
        var scatter = AddLine(points, series, label, markers: true);
        scatter.LineWidth = 0;
        return scatter;
    }

    /// <summary>Bars that stand on zero, for axes that are not logarithmic.</summary>
    public BarPlot AddBars(IEnumerable<(double From, double To, double Height)> bars, int series, string? label = null)
    {
        var plotted = Plot.Add.Bars(bars.Select(bar => new Bar
        {
            Position = (bar.From + bar.To) / 2,
            Size = bar.To - bar.From,
            Value = bar.Height,
            FillColor = ColourOf(series),
            LineColor = ColourOf(series).Darken(0.3),
            LineWidth = 0.5f,
        }).ToList());
        plotted.LegendText = ChartText.Printable(label ?? "");
        Plot.Axes.Margins(bottom: 0);
        return plotted;
    }

    /// <summary>Gives a line its own scale, on the right and in its colour.</summary>
    public IYAxis AddRightAxis(string label, Scatter line)
    {
        Style(Plot.Axes.Right, label);
        Plot.Axes.Right.Label.ForeColor = Plot.Axes.Right.TickLabelStyle.ForeColor = line.Color;
        line.Axes.YAxis = Plot.Axes.Right;
        return Plot.Axes.Right;
    }

    /// <summary>Marks the horizontal axis at these values and no others.</summary>
    public void MarkX(IEnumerable<(double Value, string Label)> ticks)
    {
        Plot.Axes.Bottom.TickGenerator = new NumericManual(
            [.. ticks.Select(tick => new Tick(X(tick.Value), ChartText.Printable(tick.Label)))]);
        ownTicks = true;
    }

    /// <summary>Skia draws no dashes in SVG, and complains of each on the console. Paler lines take their place.</summary>
    public void ReplaceDashes()
    {
        foreach (var line in Plot.GetPlottables().OfType<IHasLine>().Where(
            line => line.LinePattern.Name != LinePattern.Solid.Name))
        {
            line.LineColor = line.LineColor.WithAlpha(line.LinePattern.Name == LinePattern.Dotted.Name ? 0.3 : 0.55);
            line.LinePattern = LinePattern.Solid;
        }
    }

    public void Draw(SKCanvas canvas, int width, int height)
    {
        if (!Plot.Axes.Bottom.Range.HasBeenSet)
        {
            Plot.Axes.AutoScaleX();
        }

        if (!Plot.Axes.Left.Range.HasBeenSet)
        {
            Plot.Axes.AutoScaleY();
        }

        if (logX && !ownTicks)
        {
            MarkDecades(Plot.Axes.Bottom);
        }

        if (logY)
        {
            MarkDecades(Plot.Axes.Left);
        }

        Plot.Render(canvas, width, height);
    }

    private static void Style(IAxis axis, string label)
    {
        axis.Label.Text = ChartText.Printable(label);
        axis.Label.FontSize = 13;
        axis.Label.Bold = false;
        axis.TickLabelStyle.FontSize = 12;
        axis.TickGenerator = new NumericAutomatic { LabelFormatter = value => NumberText.Format(value, 6) };
    }

    /// <summary>Labels 1, 2 and 5 of each decade; every digit on a short axis, and 1 alone on a long one.</summary>
    private static void MarkDecades(IAxis axis)
    {
        double span = axis.Max - axis.Min;
        int first = (int)Math.Floor(axis.Min);
        axis.TickGenerator = new NumericManual([..
            from decade in Enumerable.Range(first, (int)Math.Ceiling(axis.Max) - first + 1)
            from digit in Enumerable.Range(1, 9)
            let major = digit == 1 || span < 1 || (span < 4 && digit is 2 or 5)
            let value = digit * Math.Pow(10, decade)
            select new Tick(Math.Log10(value), major ? NumberText.Format(value, 6) : "", major)]);
    }

    /// <summary>Answers for every font name, so that nothing depends on the fonts of the machine.</summary>
    private sealed class BuiltInFonts : IFontResolver
    {
        public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => bold ? Typefaces.Bold : Typefaces.Regular;

        public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            CreateTypeface(fontName, weight >= FontWeight.SemiBold, italic: false);
    }
}
