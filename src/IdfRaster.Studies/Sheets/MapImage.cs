using System.Buffers;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Colours a map's pixels by class. Which cell each pixel shows is worked out once. Threads can share it.</summary>
internal sealed class MapImage
{
    private const int Directions = 16;

    private readonly MapView view;
    private readonly Borders borders;
    private readonly SKImageInfo format;
    private readonly CellLookup lookup;

    /// <summary>All the pixels, row by row.</summary>
    private readonly List<Stretch> stretches;

    /// <summary>Whether each pixel has rain to show.</summary>
    private readonly bool[] isColoured;

    public MapImage(MapView view, MapFolder maps, Borders borders)
    {
        this.view = view;
        this.borders = borders;
        format = new SKImageInfo(view.Pixels.Width, view.Pixels.Height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        lookup = new CellLookup(view.Pixels, view.Pixels.All, view.Crs, maps.Grid, maps.Crs);
        bool[] isOutlined = Covered(borders.Border is { } border ? [border] : borders.Areas.Select(shown => shown.Shape));

        // Cells overhang the mask by up to half their width, which would show as steps beyond the border.
        var indexes = lookup.Indexes;
        for (int pixel = 0; borders.Border is not null && pixel < indexes.Length; pixel++)
        {
            if (!isOutlined[pixel])
            {
                indexes[pixel] = -1;
            }
        }

        lookup.Narrow();
        stretches = Stretches(isOutlined, indexes, format.Width);
        using var rain = maps.Open(maps.RainLayers.First());
        double[] values = new double[lookup.BufferLength];
        lookup.Read(rain, values);
        isColoured = Array.ConvertAll(indexes.ToArray(), index => index >= 0 && !double.IsNaN(values[index]));
    }

    public bool IsColoured(SKPoint point) => PixelAt(point) is { } pixel && isColoured[pixel];

    /// <summary>Reads a layer, and tells from then on what a point with rain has in it. Elsewhere that is NaN.</summary>
    public Func<SKPoint, double> Read(RasterLayer layer)
    {
        double[] values = new double[lookup.BufferLength];
        lookup.Read(layer, values);
        return point => PixelAt(point) is { } pixel && isColoured[pixel] ? values[lookup.Indexes[pixel]] : double.NaN;
    }

    /// <summary>Whether there is rain at a point, or at a ring of samples so many points around it.</summary>
    public bool IsNearColours(SKPoint point, float reach) => IsColoured(point) || Enumerable.Range(0, Directions)
        .Select(direction => MathF.SinCos(MathF.Tau * direction / Directions))
        .Any(angle => IsColoured(point + new SKPoint(reach * angle.Cos, reach * angle.Sin)));

    /// <summary>Keeps what is drawn next within the frame and the border.</summary>
    public void ClipToColours(SKCanvas canvas)
    {
        canvas.ClipRect(view.Frame);
        if (borders.Border is { } border)
        {
            using var path = view.PathOf([border]);
            canvas.ClipPath(path, antialias: true);
        }
    }

    /// <summary>A layer in the colours of a legend.</summary>
    public ClassImage Of(RasterLayer layer, Legend legend)
    {
        double[] values = ArrayPool<double>.Shared.Rent(lookup.BufferLength);
        lookup.Read(layer, values);
        var image = Classify(values, lookup.Indexes, legend);
        ArrayPool<double>.Shared.Return(values);
        return image;
    }

    /// <summary>
    /// Draws, where the maps have rain, a value that depends on a pixel's column and row. Returns each class's share of them.
    /// </summary>
    public double[] Draw(SKCanvas canvas, Func<int, int, double> valueAt, Legend legend)
    {
        double[] values = new double[isColoured.Length];
        int[] counts = new int[legend.Classes.Count];
        for (int pixel = 0; pixel < values.Length; pixel++)
        {
            values[pixel] = isColoured[pixel] ? valueAt(pixel % format.Width, pixel / format.Width) : double.NaN;
            if (isColoured[pixel])
            {
                counts[legend.ClassOf(values[pixel])]++;
            }
        }

        Classify(values, [.. Enumerable.Range(0, values.Length)], legend).Draw(canvas);
        return Array.ConvertAll(counts, count => count / Math.Max(1.0, counts.Sum()));
    }

    private static List<Stretch> Stretches(bool[] isOutlined, ReadOnlySpan<int> indexes, int width)
    {
        List<Stretch> stretches = [];
        for (int start = 0, end; start < indexes.Length; start = end)
        {
            bool hasCells = indexes[start] >= 0;
            int rowEnd = ((start / width) + 1) * width;
            end = start + 1;
            while (end < rowEnd && isOutlined[end] == isOutlined[start] && indexes[end] >= 0 == hasCells)
            {
                end++;
            }

            stretches.Add(new Stretch(start, end - start, isOutlined[start], hasCells));
        }

        return stretches;
    }

    private int? PixelAt(SKPoint point)
    {
        int column = (int)MathF.Floor((point.X - view.Frame.Left) * MapView.PixelsPerPoint);
        int row = (int)MathF.Floor((point.Y - view.Frame.Top) * MapView.PixelsPerPoint);
        return column >= 0 && column < format.Width && row >= 0 && row < format.Height ? (row * format.Width) + column : null;
    }

    private ClassImage Classify(double[] values, ReadOnlySpan<int> indexes, Legend legend)
    {
        SKColor[] colours = [.. legend.Classes.Select(entry => Inks.Of(entry.Colour)), Inks.Ground, Inks.NoData];
        int ground = colours.Length - 2;
        int noData = colours.Length - 1;
        double[] limits = [double.NegativeInfinity, .. legend.Classes.Select(entry => entry.Limit)];
        List<ColourRun> runs = new(4 * stretches.Count);
        foreach (var stretch in stretches)
        {
            int blank = stretch.IsOutlined ? noData : ground;
            if (!stretch.HasCells)
            {
                runs.Add(new ColourRun(blank, stretch.Length));
                continue;
            }

            int colour = blank;
            int length = 0;
            foreach (int index in indexes.Slice(stretch.Start, stretch.Length))
            {
                // Most pixels are in the class of the one before.
                double value = values[index];
                if (colour != blank && value > limits[colour] && value <= limits[colour + 1])
                {
                    length++;
                    continue;
                }

                int next = double.IsNaN(value) ? blank : legend.ClassOf(value);
                if (next != colour && length > 0)
                {
                    runs.Add(new ColourRun(colour, length));
                    length = 0;
                }

                colour = next;
                length++;
            }

            runs.Add(new ColourRun(colour, length));
        }

        return new ClassImage(view, colours, runs) { HasGaps = runs.Exists(run => run.Colour == noData) };
    }

    private bool[] Covered(IEnumerable<Geometry> shapes)
    {
        using var bitmap = new SKBitmap(format.WithColorType(SKColorType.Alpha8).WithAlphaType(SKAlphaType.Premul));
        using var canvas = new SKCanvas(bitmap);
        using var paint = Inks.Fill(SKColors.Black);
        canvas.Clear();
        canvas.Scale(MapView.PixelsPerPoint);
        canvas.Translate(-view.Frame.Left, -view.Frame.Top);
        foreach (var shape in shapes)
        {
            using var path = view.PathOf([shape]);
            canvas.DrawPath(path, paint);
        }

        return Array.ConvertAll(bitmap.Bytes, coverage => coverage > 64);
    }

    /// <summary>
    /// Pixels in a row that are alike in lying within the border (or, where there is none, within an area), and in showing cells.
    /// </summary>
    private readonly record struct Stretch(int Start, int Length, bool IsOutlined, bool HasCells);
}
