using IdfRaster.Gis.Layers;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Inputs;

/// <summary>Depths from isohyet lines or filled bands, read from one smooth surface at each sample's exact place.</summary>
internal sealed class IsohyetField : Field
{
    /// <summary>A line is named when the surface misses it by more than this share of the mean step between levels.</summary>
    private const double PoorFit = 0.25;

    private const double KilometresBetweenMarks = 2;
    private const float Outside = 1;
    private const float Within = 2;

    private readonly IsohyetMap map;

    /// <summary>For lines: whether a place is within their hull or outside it. For bands: the two limits of its band.</summary>
    private readonly ZoneField[] zones;

    /// <summary>Points along the lines. Bands have none, since they give a depth wherever they are drawn.</summary>
    private readonly PlaceIndex? marks;

    private IsohyetSurface? surface;
    private long extrapolated;

    public IsohyetField(Message setting, IsohyetMap map, Measure measure, double? reach, WarningLog warnings)
        : base(setting)
    {
        this.map = map;
        var lines = map.Lines(warnings, CancellationToken.None);
        double[] depths = [.. lines.Select(line => line.Depth).Order()];
        measure.Judge(map.Input, depths[depths.Length / 2], depths[^1], warnings);
        Layout = new IsohyetLayout(map, lines, measure.Factor, reach);
        zones = AreBands ? BandLimits(measure.Factor) : [HullAndMargin()];
        var along = Layout.Lines.SelectMany(line => line.Isohyet.Marks(KilometresBetweenMarks));
        marks = AreBands ? null : new PlaceIndex(along.Select(mark => Layout.Plane.ToPlace(mark.X, mark.Y)));
    }

    /// <summary>The file, with the area that has depths for its shapes, so that a map's default extent is that area.</summary>
    public override Layer Layer => zones[0].Layer;

    public IsohyetLayout Layout { get; }

    public bool AreBands => map.Values.AreBands;

    /// <summary>The field or fields that hold the depths.</summary>
    public string ValueField => map.Values.Source;

    public int LevelCount => Drawn.DistinctBy(line => line.Depth).Count();

    /// <summary>The root mean square of the surface's distance from the lines' depths, along all of them, in mm.</summary>
    public double Misfit => Math.Sqrt(Layout.Lines.Zip(surface!.Misfits, (line, miss) => line.Isohyet.Length * miss * miss).Sum()
        / Layout.Lines.Sum(line => line.Isohyet.Length));

    private IEnumerable<Isohyet> Drawn => Layout.Lines.Select(line => line.Isohyet).Where(line => line.IsLevel);

    public override void Prepare(WarningLog warnings, CancellationToken cancellation)
    {
        Solve(cancellation);
        double step = (Drawn.Max(line => line.Depth) - Drawn.Min(line => line.Depth)) / (LevelCount - 1);
        Message[] missed = [.. Layout.Lines.Zip(surface!.Misfits, (line, misfit) => (line.Feature, Misfit: misfit))
            .Where(line => line.Misfit > PoorFit * step)
            .OrderByDescending(line => line.Misfit)
            .DistinctBy(line => line.Feature.Number)
            .Select(line => IsohyetMessages.MissedBy(line.Feature.Label, line.Misfit))];
        warnings.Add("isohyets-missed", IsohyetMessages.Missed(map.Name, missed.Length, missed), missed.Length);
    }

    /// <summary>The slow part of <see cref="Prepare"/>, which several files can do at once. It warns of nothing.</summary>
    public void Solve(CancellationToken cancellation) =>
        surface ??= new IsohyetSurface([.. Layout.Lines.Select(line => line.Isohyet)], Layout.Area, Layout.Spacing, cancellation);

    public override void Read(Samples samples, Span<float> values, Span<Quality> flags)
    {
        var ignored = new Quality[samples.Count];
        float[][] zone = Array.ConvertAll(zones, field =>
        {
            float[] read = new float[samples.Count];
            field.Read(samples, read, ignored);
            return read;
        });
        values.Fill(float.NaN);
        if (Array.TrueForAll(zone[0], float.IsNaN))
        {
            return;
        }

        var points = samples.Places();
        for (int i = 0; i < points.Length; i++)
        {
            if (!float.IsNaN(zone[0][i]))
            {
                var (x, y) = Layout.Plane.ToPlane(points[i]);
                float depth = (float)surface!.At(x, y);
                values[i] = AreBands ? Math.Clamp(depth, zone[0][i], zone[1][i]) : depth;
            }
        }

        if (marks is not null && !flags.IsEmpty)
        {
            Remoteness.Flag(marks, points, flags);
        }

        if (!AreBands)
        {
            Interlocked.Add(ref extrapolated, zone[0].AsSpan().Count(Outside));
        }
    }

    public override void Report(WarningLog warnings, PlaceKind kind) => warnings.Add(
        "isohyets-extrapolated",
        IsohyetMessages.Extrapolated(Setting, kind.Count(extrapolated), Layout.Reach, map.Name),
        extrapolated);

    public override void ResetReport() => extrapolated = 0;

    private ZoneField[] BandLimits(double factor)
    {
        // GDAL 3.13 leaves a crack in the top band, just where the wettest cell has its centre. A whole copy goes beneath it.
        var top = map.Features.MaxBy(band => band.Depths.Least).Feature;
        var whole = top with { Shape = Shapes.WithoutCracks(top.Shape, map.Layer.Crs) };
        var bands = LayerOf([.. map.Features.Select(band => band.Feature).Prepend(whole).Where(band => !band.Shape.IsEmpty)]);
        ZoneField Limit(Func<Arithmetic.Interval, double> end) =>
            new(Setting, bands, map.Features.ToDictionary(band => band.Feature.Number, band => end(band.Depths) * factor));
        return [Limit(depths => depths.Least), Limit(depths => depths.Most)];
    }

    private ZoneField HullAndMargin()
    {
        var noFields = new Dictionary<string, string>();
        var shapes = LayerOf([new(1, noFields, Layout.Reached), new(2, noFields, Layout.Hull)]);
        return new ZoneField(Setting, shapes, new Dictionary<int, double> { [1] = Outside, [2] = Within });
    }

    private FeatureLayer LayerOf(List<Feature> shapes) =>
        new(map.Layer.Name, map.Layer.Crs, map.Layer.Files, new([], shapes, [], Shapes.ExtentOf(shapes)));
}
