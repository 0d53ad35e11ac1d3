using System.Net;
using System.Text.RegularExpressions;
using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Valid;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// Keeps the shapes of the kinds asked for, repairs invalid polygons, and names both what it mends and what it drops.
/// </summary>
internal static partial class FeatureReader
{
    public static Result Read(
        IReadOnlyList<VectorLayer> layers, LayerKinds kinds, string path, string setting, WarningLog warnings)
    {
        var (fields, all, repairs) = (new List<string>(), new List<Feature>(), new List<string>());
        foreach (var (layerFields, stored) in layers.Select(layer => layer.Read()))
        {
            fields.AddRange(layerFields);
            foreach (var (values, geometry) in stored)
            {
                fields.AddRange(AddDescriptionTable(values));
                all.Add(Repair(new Feature(all.Count + 1, values, Extract(geometry, kinds)), repairs));
            }
        }

        var (features, shapeless) =
            (all.FindAll(feature => !feature.Shape.IsEmpty), all.FindAll(feature => feature.Shape.IsEmpty));
        string wanted = (kinds & LayerKinds.Features).ToString().ToLowerInvariant().Replace(",", " or", StringComparison.Ordinal);
        if (features.Count == 0)
        {
            throw new InputException(
                $"{setting} needs {wanted}, but {path} has none among its {NumberText.Count(all.Count, "feature")}. "
                + "Check that it is the right file.");
        }

        string file = Path.GetFileName(path);
        warnings.Add("polygons-repaired",
            $"{file} has {NumberText.Count(repairs.Count, "invalid polygon")}, repaired for this run: {Names.List(repairs)}.",
            repairs.Count);
        warnings.Add("features-without-shape",
            $"{file} has {NumberText.Count(shapeless.Count, "feature")} without {wanted}, left out: "
            + $"{Names.List(shapeless.Select(feature => feature.Label))}.",
            shapeless.Count);
        return new Result([.. fields.Distinct()], features, shapeless, Shapes.ExtentOf(features));
    }

    private static Geometry Extract(Geometry? geometry, LayerKinds kinds)
    {
        var factory = GeometryFactory.Default;
        T[] Parts<T>(LayerKinds kind)
            where T : Geometry => geometry is not null && kinds.HasFlag(kind)
            ? [.. GeometryExtracter.Extract<T>(geometry).Cast<T>().Where(part => !part.IsEmpty)]
            : [];

        return Parts<Polygon>(LayerKinds.Polygons) is { Length: > 0 } polygons ? factory.CreateMultiPolygon(polygons)
            : Parts<LineString>(LayerKinds.Lines) is { Length: > 0 } lines ? factory.CreateMultiLineString(lines)
            : factory.CreateMultiPoint(Parts<Point>(LayerKinds.Points));
    }

    private static Feature Repair(Feature feature, List<string> repairs)
    {
        if (feature.Shape is not MultiPolygon || new IsValidOp(feature.Shape).ValidationError is not { } fault)
        {
            return feature;
        }

        repairs.Add($"{feature.Label} has {fault.Message.ToLowerInvariant()} near "
            + $"{NumberText.Format(fault.Coordinate.X, 5)} {NumberText.Format(fault.Coordinate.Y, 5)}");
        return feature with { Shape = Extract(GeometryFixer.Fix(feature.Shape), LayerKinds.Polygons) };
    }

    /// <summary>ArcGIS writes a KML feature's values as an HTML table in its description. Returns the fields found.</summary>
    private static List<string> AddDescriptionTable(Dictionary<string, string> values)
    {
        var added = new List<string>();
        foreach (Match row in TableRow()
            .Matches(values.GetValueOrDefault("description") ?? values.GetValueOrDefault("Description", "")))
        {
            string Cell(int index) => WebUtility.HtmlDecode(row.Groups["cell"].Captures[index].Value).Trim();
            if (Cell(1).Length > 0 && values.TryAdd(Cell(0), Cell(1)))
            {
                added.Add(Cell(0));
            }
        }

        return added;
    }

    [GeneratedRegex(
        @"<tr[^>]*>(\s*<t[dh][^>]*>(?<cell>[^<]*)</t[dh]>){2}\s*</tr>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TableRow();

    internal sealed record Result(List<string> Fields, List<Feature> Features, List<Feature> Shapeless, Extent Extent);
}
