using IdfRaster.Gis.Layers;
using IdfRaster.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.Strtree;
using Interval = IdfRaster.Arithmetic.Interval;

namespace IdfRaster.Gis.Inputs;

/// <summary>An isohyet in its file's CRS and unit, and the feature that it comes from.</summary>
internal sealed record DrawnLine(Feature Feature, double Depth, Geometry Shape);

/// <summary>The lines or bands of a file that are for one return period, with their depths in the file's unit.</summary>
internal sealed class IsohyetMap
{
    /// <summary>A step between levels that is so many times the usual one suggests a mistyped value.</summary>
    private const double OddStep = 6;

    public IsohyetMap(FeatureLayer layer, IsohyetRequest request, WarningLog warnings)
    {
        Layer = layer;
        Input = $"{request.Setting}: {Name}";
        var wanted = OfPeriod(request, warnings);
        var byKind = wanted.ToLookup(feature => feature.Shape.Dimension);
        List<Feature> features = [.. byKind[byKind.Contains(Dimension.Curve) ? Dimension.Curve : Dimension.Surface]];
        if (features.Count == 0)
        {
            throw new InputException(
                $"{Input} has no lines or bands for {request.Period}. Check the return period and the file.");
        }

        string[] others = [.. wanted.Except(features).Select(feature => feature.Label)];
        warnings.Add("isohyets-mixed", $"{Name} has other shapes beside its isohyets, left out: {Names.List(others)}.",
            others.Length);
        Values = new IsohyetValues(layer, features, request, warnings);
        Features = [.. features.Where(feature => Values.Of(feature) is not null)
            .Select(feature => (feature, Values.Of(feature)!.Value))];
        string[] unusable = [.. features.Where(feature => Values.Of(feature) is null)
            .Select(feature => $"{feature.Label} has {(Values.TextOf(feature) is { Length: > 0 } text ? $"'{text}'" : "none")}")];
        if (Features.Count == 0)
        {
            throw new InputException(
                $"{request.Setting}: field '{Values.Source}' of {layer.Name} holds no usable depth: "
                + $"{Names.List(unusable, 3)}. {Values.Forms} Correct the values, or choose another field with "
                + $"{request.FieldOption}.{layer.FieldList}");
        }

        warnings.Add("isohyets-without-value",
            $"{Name} has {NumberText.Count(unusable.Length, Values.AreBands ? "band" : "line")} with no usable depth in "
            + $"'{Values.Source}', left out: {Names.List(unusable)}. {Values.Forms}", unusable.Length);
    }

    public FeatureLayer Layer { get; }

    public string Name => Path.GetFileName(Layer.Name);

    /// <summary>The setting and the file, to begin a message with.</summary>
    public string Input { get; }

    public IsohyetValues Values { get; }

    public IReadOnlyList<(Feature Feature, Interval Depths)> Features { get; }

    /// <summary>
    /// The lines as they are drawn, or the edges between bands, in the layer's CRS. Doubtful ones are warned of.
    /// </summary>
    public List<DrawnLine> Lines(WarningLog warnings, CancellationToken cancellation)
    {
        List<DrawnLine> lines;
        if (Values.AreBands)
        {
            var edges = new BandEdges(Features);
            edges.RequireApart(Input);
            lines = edges.Find(cancellation);
        }
        else
        {
            lines = [.. Features.Select(line => new DrawnLine(line.Feature, line.Depths.Least, line.Feature.Shape))];
            NameCrossings(warnings, cancellation);
        }

        double[] levels = [.. lines.Select(line => line.Depth).Distinct().Where(IsLevel).Order()];
        if (levels.Length < 2)
        {
            string held = levels is [double only] ? $"only the isohyet of {NumberText.Format(only)}" : "no edge between bands";
            throw new InputException(
                $"{Input} has {held} in '{Values.Source}'. A surface needs at least two levels, to tell which way the rain "
                + "rises. Check the field, or add lines.");
        }

        NameOddLevels(levels, warnings);
        return lines;
    }

    /// <summary>
    /// A depth inside a band is no level of the map: it is an island's, or lies where a band was too thin to draw.
    /// </summary>
    public bool IsLevel(double depth) => !Features.Any(band => band.Depths.Least < depth && depth < band.Depths.Most);

    private List<Feature> OfPeriod(IsohyetRequest request, WarningLog warnings)
    {
        var byPeriod = Layer.Features.ToLookup(feature => IsohyetValues.PeriodOf(Layer, feature));
        ReturnPeriod[] held = [.. byPeriod.Select(same => same.Key).OfType<ReturnPeriod>()];
        if (held.Length > 0 && !held.Contains(request.Period))
        {
            throw new InputException(
                $"{Input} has isohyets for {Names.List(held.Select(period => $"{period}"))} by its own fields, and none for "
                + $"{request.Period}. Check the return period and the file.");
        }

        var unknown = held.Length > 1 ? byPeriod[null].ToList() : [];
        warnings.Add("isohyets-without-period",
            $"{Name} holds several return periods, and features that state none, left out: "
            + $"{Names.List(unknown.Select(one => one.Label))}.",
            unknown.Count);
        return held.Length > 1 ? [.. byPeriod[request.Period]] : [.. Layer.Features];
    }

    private void NameCrossings(WarningLog warnings, CancellationToken cancellation)
    {
        var index = new STRtree<(Feature Feature, Interval Depths)>();
        foreach (var line in Features)
        {
            index.Insert(line.Feature.Shape.EnvelopeInternal, line);
        }

        var crossings = new List<(Feature First, Feature Second)>();
        foreach (var (feature, depths) in Features)
        {
            cancellation.ThrowIfCancellationRequested();
            var prepared = PreparedGeometryFactory.Prepare(feature.Shape);
            crossings.AddRange(index.Query(feature.Shape.EnvelopeInternal)
                .Where(other =>
                    other.Feature.Number > feature.Number && other.Depths != depths && prepared.Intersects(other.Feature.Shape))
                .Select(other => (First: feature, Second: other.Feature)).OrderBy(pair => pair.Second.Number));
        }

        string Describe((Feature First, Feature Second) pair)
        {
            var at = NetTopologySuite.Operation.Distance.IndexedFacetDistance.NearestPoints(
                pair.First.Shape, pair.Second.Shape)[0];
            return $"{pair.First.Label} of {Values.TextOf(pair.First)} and {pair.Second.Label} of {Values.TextOf(pair.Second)} "
                + $"near {NumberText.Format(at.X, 4)} {NumberText.Format(at.Y, 4)}";
        }

        warnings.Add("isohyets-cross",
            $"{Name} has {NumberText.Count(crossings.Count, "pair")} of lines of different depths that cross or touch: "
            + $"{Names.List(crossings.Select((pair, i) => i < 10 ? Describe(pair) : ""))}. No surface can follow both there. "
            + "Correct them.",
            crossings.Count);
    }

    /// <summary>Levels may step evenly or by a ratio, so an odd step is odd in both ways.</summary>
    private void NameOddLevels(double[] levels, WarningLog warnings)
    {
        var steps = levels.Zip(levels.Skip(1), (lower, upper) =>
            (lower, upper, Rise: upper - lower, Ratio: Math.Log(upper / lower))).ToList();
        double Usual(IEnumerable<double> sizes) => sizes.Order().ElementAt((steps.Count - 1) / 2);
        var (rise, ratio) = (Usual(steps.Select(step => step.Rise)), Usual(steps.Select(step => step.Ratio)));
        foreach (var step in steps.Where(step => step.Rise > OddStep / 2 * rise && step.Ratio > OddStep * ratio))
        {
            var below = Features.Where(one => one.Depths.Least <= step.lower);
            var above = Features.Where(one => one.Depths.Most >= step.upper);
            var fewer = below.Count() < above.Count() ? below : above;
            warnings.Add("isohyet-levels-jump",
                $"The levels of {Name} jump from {NumberText.Format(step.lower)} to {NumberText.Format(step.upper)}, while "
                + $"their usual step is {NumberText.Format(rise, 3)}. Check the value of "
                + $"{Names.List(fewer.Select(one => one.Feature.Label))}.");
        }
    }
}
