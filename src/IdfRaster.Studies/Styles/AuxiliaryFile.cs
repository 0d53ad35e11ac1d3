using System.Xml.Linq;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>
/// A layer's .aux.xml, in GDAL's form: statistics, a histogram and the names of classes.
/// </summary>
internal static class AuxiliaryFile
{
    private const int Buckets = LayerStatistics.Buckets;

    /// <summary>For a layer of measured values.</summary>
    public static void SaveValues(string layerPath, LayerStatistics statistics, Grid grid)
    {
        var (least, most) = statistics.Range;

        // A level layer has all its cells in the first bucket, which needs a width.
        Save(layerPath, statistics, grid, Histogram(least, most > least ? most : least + 1, statistics.Histogram));
    }

    /// <summary>For a layer of bytes. With a legend, they are its class numbers, from 1.</summary>
    public static void SaveCodes(string layerPath, LayerStatistics statistics, Grid grid, Legend? legend = null)
    {
        long[] counts = CountsByCode(statistics);
        var names = legend?.Classes.Select(legend.FullLabel).Prepend("").Select(name => Element("Category", name));
        Save(
            layerPath,
            statistics,
            grid,
            Histogram(-0.5, Buckets - 0.5, counts),
            names is null ? null : Element("CategoryNames", names),
            legend is null ? null : AttributeTable(legend, counts));
    }

    private static void Save(string layerPath, LayerStatistics statistics, Grid grid, params XElement?[] parts)
    {
        var items = RasterWriter.StatisticsItems(statistics, grid).Select(item => Element("MDI", ("key", item.Key), item.Value));
        string path = layerPath + ".aux.xml";
        var band = Element("PAMRasterBand", ("band", 1), parts, Element("Metadata", items));
        XmlFile.Save(Element("PAMDataset", Georeference(path), band), path);
    }

    /// <summary>GDAL has written the same file already if GeoTIFF's keys cannot hold the CRS.</summary>
    private static XElement[] Georeference(string path) => File.Exists(path)
        ? [.. XElement.Parse(File.ReadAllText(path)).Elements().Where(part => part.Name.LocalName is "SRS" or "GeoTransform")]
        : [];

    private static XElement Histogram(double least, double most, long[] counts) => Element("Histograms", Element(
        "HistItem",
        Element("HistMin", least),
        Element("HistMax", most),
        Element("BucketCount", counts.Length),
        Element("IncludeOutOfRange", 1),
        Element("Approximate", 0),
        Element("HistCounts", string.Join('|', counts))));

    /// <summary>Codes are fewer than buckets, so the middle of a bucket is nearest to the one code that it can hold.</summary>
    public static long[] CountsByCode(LayerStatistics statistics)
    {
        var (least, most) = statistics.Range;
        long[] counts = new long[Buckets];
        foreach (var (bucket, count) in statistics.Histogram.Index())
        {
            counts[(int)Math.Round(least + ((bucket + 0.5) * (most - least) / Buckets))] += count;
        }

        return counts;
    }

    /// <summary>The types and usages are the numbers of GDALRATFieldType and GDALRATFieldUsage.</summary>
    private static XElement AttributeTable(Legend legend, long[] counts)
    {
        (string Name, int Type, int Usage)[] fields =
            [("Value", 0, 5), ("Count", 1, 1), ("Class_Name", 2, 2), ("Red", 0, 6), ("Green", 0, 7), ("Blue", 0, 8)];
        var rows = legend.Classes.Select((entry, index) => new object[]
        {
            index + 1, counts[index + 1], legend.FullLabel(entry), entry.Colour.Red, entry.Colour.Green, entry.Colour.Blue,
        });
        return Element(
            "GDALRasterAttributeTable",
            ("tableType", "thematic"),
            fields.Select((field, index) => Element(
                "FieldDefn", ("index", index), Element("Name", field.Name),
                Element("Type", field.Type), Element("Usage", field.Usage))),
            rows.Select((row, index) => Element("Row", ("index", index), row.Select(cell => Element("F", cell)))));
    }
}
