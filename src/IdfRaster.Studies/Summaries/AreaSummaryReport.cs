using IdfRaster.Gis.Jobs.Summaries;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Summaries;

/// <summary>A map set's figures with a row for each polygon, as CSV, xlsx or a GeoPackage.</summary>
internal sealed class AreaSummaryReport(AreaSummaryResult result, Voice voice)
{
    private const string GeoPackage = ".gpkg";

    /// <summary>Fails unless the file's name asks for one of the formats.</summary>
    public static void CheckName(OutputFile file)
    {
        if (file.Extension is not (".csv" or ".xlsx" or GeoPackage))
        {
            throw new InputException(AreaSheetMessages.UnknownEnding(file.Path));
        }
    }

    public void WriteCsv(TextWriter writer) => Rows().WriteCsv(writer);

    public void Save(OutputFile file)
    {
        var table = Rows();
        if (file.Extension == ".xlsx")
        {
            table.Sheets.AddRange(new AreaSheets(result, [.. result.Provenance.Origin, .. Warnings()]).All());
        }

        if (file.Extension != GeoPackage)
        {
            table.Notes.AddRange(Notes());
            table.Save(file, voice);
            return;
        }

        var layer = new VectorWriter("zones", result.Crs, table.Columns) { Description = Message.Join("\n", Notes()).In(voice) };
        foreach (var (area, row) in result.Areas.Zip(table.Rows))
        {
            layer.Add(area.Feature.Shape, row);
        }

        layer.Save(file);
    }

    private IEnumerable<Message> Notes() => [.. result.Provenance.Lines, AreaSheetMessages.Units, .. Warnings()];

    private IEnumerable<Message> Warnings() =>
        [.. result.MapWarnings.Select(AreaSheetMessages.InTheMaps), .. result.Warnings.Select(warning => warning.Text)];

    public ResultTable Rows()
    {
        var table = new ResultTable(Columns());
        foreach (var area in result.Areas)
        {
            var figures = area.Layers.SelectMany(layer => new[] { layer.Min, layer.Mean, layer.Max })
                .Select(figure => Math.Round(figure, 3));
            table.Add([.. Ids(area.Feature), Math.Round(area.Area, 6), Math.Round(area.DataShare, 4), .. figures]);
        }

        return table;
    }

    /// <summary>A field of the polygons that has the name of one of our columns gets an underscore.</summary>
    private string[] Columns()
    {
        var stems = result.Layers.Select(layer => Path.GetFileNameWithoutExtension(layer.File));
        string[] own =
            ["area_km2", "data_share", .. stems.SelectMany(stem => new[] { stem + "_min", stem + "_mean", stem + "_max" })];
        var taken = new HashSet<string>(own, StringComparer.OrdinalIgnoreCase);
        string Unused(string name) => taken.Add(name) ? name : Unused(name + "_");

        return [.. result.IdFields.DefaultIfEmpty("feature").Select(Unused), .. own];
    }

    /// <summary>Keys stay text, so that 01001 keeps its zero.</summary>
    private IEnumerable<object?> Ids(Feature feature) =>
        result.IdFields.Count == 0 ? [feature.Number] : result.IdFields.Select(field => feature[field]);
}
