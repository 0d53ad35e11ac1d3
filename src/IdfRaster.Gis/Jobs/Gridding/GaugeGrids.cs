using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>The surfaces through a station table, as planes: first each quantity's values, then their standard errors.</summary>
internal sealed class GaugeGrids
{
    /// <summary>
    /// In km. An atlas should have no holes, so grids reach well past where cells are flagged as far from gauges.
    /// </summary>
    public const double UsualReach = 200;

    private readonly StationTable table;
    private readonly RasterField? raster;
    private readonly WarningLog warnings;
    private readonly Background? background;
    private long raised;
    private long withoutCovariate;

    public GaugeGrids(
        StationTable table, GridRequest request, RasterLayer? covariate, WarningLog warnings, CancellationToken cancellation)
    {
        this.table = table;
        this.warnings = warnings;
        var whole = NetworkOf(table.Gauges, [], _ => default);
        GaugeWarnings.CheckPositions(table.Gauges, whole, warnings);

        Reach = request.Get(Setting.MaxDistance) ?? UsualReach;
        background = Background.For(table.Gauges.Select(gauge => gauge.Position));
        Surfaces = new GaugeSurfaces(request, background, cancellation);
        if (covariate is not null)
        {
            raster = new RasterField(Setting.Covariate, covariate, Measure.Covariate);
            raster.Prepare(warnings, cancellation);
            Covariate = new Covariate(whole, Reach, points => ReadCovariate(SamplesAt(points)));
        }

        var reliefs = Reliefs();
        Gauge[] usable = [.. table.Gauges.Where(gauge => reliefs[gauge].IsKnown)];
        var groups = new List<GaugeGroup>();
        foreach (int[] quantities in SharingGauges(usable))
        {
            var gauges = Array.FindAll(usable, gauge => gauge.Has(quantities[0]));
            if (gauges.Length == 0)
            {
                throw new InputException(
                    GridGaugeMessages.CovariateMissesGauges(raster!.Source, Longitudes.Describe(raster.Layer.Footprint)));
            }

            var network = NetworkOf(gauges, quantities, gauge => reliefs[gauge]);
            groups.Add(Surfaces.Through(network, quantities, gauges, areDepths: table.Quantities[quantities[0]].IsDepth));
        }

        Groups = groups;
        raster?.ResetReport();
    }

    public IReadOnlyList<GaugeGroup> Groups { get; }

    public Covariate? Covariate { get; }

    public GaugeSurfaces Surfaces { get; }

    /// <summary>How far from the nearest gauge they have data, in km.</summary>
    public double Reach { get; }

    public int Planes => 2 * table.Quantities.Count;

    /// <summary>The extent in degrees that the surfaces reach. Across the 180th meridian, its longitudes pass 180.</summary>
    public Extent Extent => Groups.SelectMany(group => group.Gauges.Select(gauge => Around(gauge.Position, Reach)))
        .Aggregate((all, next) => all.Union(next));

    /// <summary>Fills each plane at the samples, with NaN for no data. Threads can call it at once.</summary>
    public void Fill(Samples samples, float[][] planes)
    {
        var points = samples.Places();
        float[]? covariate = raster is null ? null : ReadCovariate(samples);
        Array.ForEach(planes, plane => plane.AsSpan(0, samples.Count).Fill(float.NaN));
        foreach (var group in Groups)
        {
            var (cells, spots, remoteness) = Reached(group, points, covariate);
            var estimates = group.Surface.At(spots);
            foreach (var (own, quantity) in group.Quantities.Index())
            {
                float[] values = planes[quantity];
                float[] errors = planes[table.Quantities.Count + quantity];
                var possible = table.Quantities[quantity].Possible;
                // However well the gauges agree, far from them Mexico's rain is known no better than the bundled region knows it.
                double leastFar = table.Quantities[quantity].Period is { } period ? background?.ErrorAt(period) ?? 0 : 0;
                for (int spot = 0; spot < cells.Length; spot++)
                {
                    double value = Math.Clamp(estimates.Value(own, spot), possible.Least, possible.Most);
                    values[cells[spot]] = (float)value;
                    errors[cells[spot]] = group.Surface.HasErrors
                        ? (float)(value * Math.Max(estimates.RelativeError(own, spot), remoteness[spot] * leastFar))
                        : float.NaN;
                }
            }
        }

        KeepRising(planes, samples.Count);
    }

    /// <summary>Warns of what filling has met.</summary>
    public void Report()
    {
        raster?.Report(warnings, PlaceKind.Cell);
        warnings.Add("depths-raised", GridGaugeMessages.DepthsRaised(raised), raised);
        if (raster is not null)
        {
            warnings.Add("cells-without-covariate",
                GridGaugeMessages.CellsWithoutCovariate(withoutCovariate, raster.Source), withoutCovariate);
        }
    }

    private static Samples SamplesAt(EarthPoint[] points) =>
        new([.. points.Select(point => new Position(point.Latitude, point.Longitude))]);

    private static GaugeNetwork NetworkOf(IEnumerable<Gauge> gauges, int[] quantities, Func<Gauge, Relief> reliefOf) =>
        new([.. gauges.Select(gauge => new NetworkGauge(
            new SurfacePoint(EarthPoint.Of(gauge.Position), reliefOf(gauge)),
            Array.ConvertAll(quantities, quantity => gauge.Values[quantity]),
            gauge.Years))]);

    /// <summary>The quantities, in sets that the same gauges have. A ratio is always by itself.</summary>
    private IEnumerable<int[]> SharingGauges(Gauge[] gauges)
    {
        string WhoHas(int quantity) => string.Concat(gauges.Select(gauge => gauge.Has(quantity) ? '1' : '0'));
        return Enumerable.Range(0, table.Quantities.Count)
            .GroupBy(quantity => table.Quantities[quantity].IsDepth ? WhoHas(quantity) : table.Quantities[quantity].Label)
            .Select(same => same.ToArray());
    }

    private Extent Around(Position position, double kilometres)
    {
        double centre = Groups[0].Surface.Network.Plane.Centre.Longitude;
        double latitude = position.Latitude;
        double longitude = centre + Math.IEEERemainder(position.Longitude - centre, 360);
        double north = double.RadiansToDegrees(kilometres / EarthPoint.EarthRadius);
        double east = north / Math.Cos(double.DegreesToRadians(Math.Min(Math.Abs(latitude) + north, 85)));
        return new Extent(longitude - east, Math.Max(-90, latitude - north), longitude + east, Math.Min(90, latitude + north));
    }

    private Dictionary<Gauge, Relief> Reliefs()
    {
        if (Covariate is null)
        {
            return table.Gauges.ToDictionary(gauge => gauge, _ => default(Relief));
        }

        EarthPoint[] points = [.. table.Gauges.Select(gauge => EarthPoint.Of(gauge.Position))];
        var reliefs = table.Gauges.Zip(points.Zip(ReadCovariate(SamplesAt(points)), Covariate.At)).ToDictionary();
        var outside = StationFindingKinds.WithoutTerrain.At(table.Gauges.Where(gauge => !reliefs[gauge].IsKnown));
        var keys = outside.Select(gauge => gauge.Key);
        warnings.Add(outside, GridGaugeMessages.GaugesWithoutCovariate(raster!.Source, outside.Length, keys));
        return reliefs;
    }

    private float[] ReadCovariate(Samples samples)
    {
        float[] values = new float[samples.Count];
        raster!.Read(samples, values, []);
        return values;
    }

    /// <summary>The cells within reach. Their remoteness runs from 0 at a gauge to 1 where they count as far.</summary>
    private (int[] Cells, SurfacePoint[] Spots, double[] Remoteness) Reached(
        GaugeGroup group, EarthPoint[] points, float[]? covariate)
    {
        var cells = new List<int>();
        var spots = new List<SurfacePoint>();
        var remoteness = new List<double>();
        Span<PlaceIndex.Neighbour> nearest = stackalloc PlaceIndex.Neighbour[1];
        int lacking = 0;
        for (int cell = 0; cell < points.Length; cell++)
        {
            group.Surface.Network.Index.FindNearest(points[cell], nearest);
            if (nearest[0].Distance >= Reach)
            {
                continue;
            }

            var relief = Covariate?.At(points[cell], covariate![cell]) ?? default;
            if (!relief.IsKnown)
            {
                lacking++;
                continue;
            }

            cells.Add(cell);
            spots.Add(new SurfacePoint(points[cell], relief));
            remoteness.Add(Math.Min(1, nearest[0].Distance / SupportLimits.FarKilometres));
        }

        // Every group passes over the same cells, so only one counts them.
        if (ReferenceEquals(group, Groups[0]))
        {
            Interlocked.Add(ref withoutCovariate, lacking);
        }

        return ([.. cells], [.. spots], [.. remoteness]);
    }

    /// <summary>
    /// Return periods share their weights, so they cross only by a negative weight or where gauges lack some of them.
    /// </summary>
    private void KeepRising(float[][] planes, int count)
    {
        int periods = table.Quantities.Count(quantity => quantity.IsDepth);
        int changed = 0;
        for (int cell = 0; cell < count; cell++)
        {
            float highest = 0;
            bool fell = false;
            for (int period = 0; period < periods; period++)
            {
                ref float depth = ref planes[period][cell];
                if (depth < highest)
                {
                    depth = highest;
                    fell = true;
                }
                else if (!float.IsNaN(depth))
                {
                    highest = depth;
                }
            }

            if (fell)
            {
                changed++;
            }
        }

        Interlocked.Add(ref raised, changed);
    }
}
