using System.Buffers;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>
/// A raster, read bilinearly at each sample's exact place. GDAL's warper approximates the projection and sizes its
/// kernel from the window asked for; here a value depends on its place alone, so crops and points agree with the map.
/// </summary>
/// <param name="setting">How the user gave it.</param>
/// <param name="raster">The raster, which the caller closes.</param>
/// <param name="measure">What its values are.</param>
internal sealed class RasterField(Message setting, RasterLayer raster, Measure measure) : Field(setting)
{
    // Samples that span more cells than these are read in halves, which passes over the rows between them.
    private const int MostCellsAtOnce = 1 << 20;
    private const int MostCellsPerSample = 64;

    /// <summary>Numbers that stand for no data in files that do not declare one.</summary>
    private static readonly double[] Fillers = [9999, 32767, 65535, 99999, 999999, 9999999, int.MaxValue, uint.MaxValue];

    private readonly Lock gate = new();
    private double fillersAbove = double.PositiveInfinity;
    private long rejected;
    private Interval rejectedValues = Interval.Nothing;

    public override Layer Layer => raster;

    /// <summary>For depths that were gridded from isohyets: 1 where they are far from any line, and otherwise 0.</summary>
    public RasterField? FarFromLines { get; init; }

    public override void Prepare(WarningLog warnings, CancellationToken cancellation)
    {
        double[] survey = Array.FindAll(raster.Survey(), value => !IsFiller(value));
        double[] positive = Array.FindAll(survey, value => value > 0);

        // 9999 is a real depth in a grid of thousandths of an inch, but then its neighbours are near it.
        fillersAbove = positive.Length == 0 ? 0 : 1.5 * positive[^1];
        if (positive.Length > 0)
        {
            measure.Judge(RainfallMessages.FileOfSetting(Setting, Source), positive[positive.Length / 2], positive[^1], warnings);
        }
    }

    public override void Read(Samples samples, Span<float> values, Span<Quality> flags)
    {
        if (FarFromLines is not null)
        {
            FarFromLines.Read(samples, values, []);
            for (int i = 0; i < flags.Length; i++)
            {
                flags[i] |= values[i] >= 0.5 ? Quality.FarFromGauges : Quality.Good;
            }
        }

        var (columns, rows, cells) = samples.In(raster);
        Read(columns.AsSpan(0, samples.Count), rows.AsSpan(0, samples.Count), cells, values);
    }

    public override IReadOnlyList<Position> WithData(IReadOnlyList<Position> places)
    {
        float[] values = new float[places.Count];
        Read(new Samples(places), values, []);
        ResetReport();
        return [.. places.Where((_, place) => !float.IsNaN(values[place]))];
    }

    public override void Report(WarningLog warnings, PlaceKind kind)
    {
        var places = kind.Count(rejected);
        var text = rejectedValues.Least == rejectedValues.Most
            ? MeasureMessages.ImpossibleValue(Setting, places, Source, rejectedValues.Least, measure.Noun)
            : MeasureMessages.ImpossibleValues(Setting, places, Source, rejectedValues, measure.Noun);
        warnings.Add("impossible-values", text, rejected);
    }

    public override void ResetReport()
    {
        rejected = 0;
        rejectedValues = Interval.Nothing;
    }

    private bool IsFiller(double value) =>
        value >= 1e9 || (raster.Stored(value) is > 9998 and var stored && Array.IndexOf(Fillers, Math.Round(stored, 3)) >= 0);

    private void Read(ReadOnlySpan<double> columns, ReadOnlySpan<double> rows, Extent span, Span<float> values)
    {
        var window = Patch.Around(span, raster.All.Width, raster.All.Height, raster.Edge is null ? 0 : MaskEdge.Reach);
        if (window.Cells == 0)
        {
            values.Fill(float.NaN);
            return;
        }

        if (window.Cells > Math.Min(MostCellsAtOnce, (long)MostCellsPerSample * values.Length))
        {
            foreach (var half in new[] { ..(values.Length / 2), (values.Length / 2).. })
            {
                Read(columns[half], rows[half], Extent.Around(columns[half], rows[half]), values[half]);
            }

            return;
        }

        float[] cells = ArrayPool<float>.Shared.Rent((int)window.Cells);
        float[]? impossible = Load(window, cells);
        var patch = new Patch(cells, window);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = patch.Bilinear(columns[i], rows[i]);
        }

        if (raster.Edge is { } edge)
        {
            FillEdge(edge, patch, columns, rows, values);
        }

        ArrayPool<float>.Shared.Return(cells);
        if (impossible is not null)
        {
            CountRejected(new Patch(impossible, window), columns, rows);
        }
    }

    private void FillEdge(MaskEdge edge, Patch patch, ReadOnlySpan<double> columns, ReadOnlySpan<double> rows, Span<float> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (float.IsNaN(values[i]) && patch.Continued(columns[i], rows[i], MaskEdge.Reach) is var beside
                && !float.IsNaN(beside) && edge.CutsOff(raster, columns[i], rows[i]))
            {
                values[i] = beside;
            }
        }
    }

    /// <summary>
    /// Reads a window in the measure's unit. If any values are impossible, they come back in a window of their own.
    /// </summary>
    private float[]? Load(Window window, float[] cells)
    {
        double[] read = ArrayPool<double>.Shared.Rent((int)window.Cells);
        raster.Read(window, read.AsSpan(0, (int)window.Cells), window.Width);
        float[]? impossible = null;
        for (int i = 0; i < window.Cells; i++)
        {
            double value = read[i] * measure.Factor;
            bool usable = measure.IsPossible(value) && !(read[i] > fillersAbove && IsFiller(read[i]));
            cells[i] = usable ? (float)value : float.NaN;
            if (!usable && !double.IsNaN(value))
            {
                impossible ??= [.. Enumerable.Repeat(float.NaN, (int)window.Cells)];
                impossible[i] = (float)read[i];
            }
        }

        ArrayPool<double>.Shared.Return(read);
        return impossible;
    }

    private void CountRejected(Patch impossible, ReadOnlySpan<double> columns, ReadOnlySpan<double> rows)
    {
        lock (gate)
        {
            for (int i = 0; i < columns.Length; i++)
            {
                if (impossible.Nearest(columns[i], rows[i]) is var value && !float.IsNaN(value))
                {
                    rejected++;
                    rejectedValues = rejectedValues.Union(new Interval(value, value));
                }
            }
        }
    }
}
