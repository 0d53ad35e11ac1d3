using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Inspections;

/// <summary>An inspection for people: each file's path, and under it what was found.</summary>
internal sealed class InspectReport(Voice voice, TextWriter writer)
{
    private const int LongestSample = 40;

    public void Write(InspectResult result)
    {
        foreach (var (index, file) in result.Files.Index())
        {
            if (index > 0)
            {
                writer.WriteLine();
            }

            Write(file);
        }
    }

    private static Message Describe(FieldRole role) => role switch
    {
        FieldRole.R => Message.Verbatim("R"),
        FieldRole.RLower => InspectLabels.RLower,
        FieldRole.RUpper => InspectLabels.RUpper,
        FieldRole.IsohyetDepth => InspectLabels.IsohyetDepth,
        FieldRole.ReturnPeriod => InspectLabels.ReturnPeriod,
        FieldRole.GaugeKey => InspectLabels.GaugeKey,
        FieldRole.Elevation => InspectLabels.Elevation,
        FieldRole.Name => InspectLabels.Name,
        FieldRole.Notice => InspectLabels.NoticeRole,
        FieldRole.Source => InspectLabels.SourceRole,
        _ => InspectLabels.Unused,
    };

    private static string Shorten(string sample) =>
        (sample.Length > LongestSample ? sample[..LongestSample] + "..." : sample).ReplaceLineEndings(" ");

    private void Write(InspectedFile file)
    {
        writer.WriteLine(file.Path);
        var facts = InspectFacts.Of(file).Where(fact => fact.Value is not null).ToList();
        int width = facts.Max(fact => fact.Label.In(voice).Length);
        foreach (var (label, value) in facts)
        {
            writer.WriteLine($"  {label.In(voice).PadRight(width)}  {value!.In(voice).ReplaceLineEndings(" ")}");
        }

        if (file.Content is FeatureContent { Fields.Count: > 0 } features)
        {
            WriteFields(features.Fields);
        }

        if (file.Content is LayerSet set)
        {
            WriteLayers(set);
        }
    }

    private void WriteFields(IReadOnlyList<InspectedField> fields)
    {
        var table = new PrintedTable(InspectLabels.Field, InspectLabels.Role, InspectLabels.Sample);
        foreach (var field in fields)
        {
            table.Add(field.Name, Describe(field.Role), Shorten(field.Sample ?? ""));
        }

        writer.WriteLine();
        foreach (string line in table.Lines(voice))
        {
            writer.WriteLine("  " + line);
        }
    }

    private void WriteLayers(LayerSet set)
    {
        foreach (var layer in set.Layers)
        {
            writer.WriteLine();
            Write(layer);
        }

        if (set.Choices.Count > set.Layers.Count)
        {
            writer.WriteLine();
            writer.WriteLine(InspectMessages.NotDescribed(set.Choices.Count - set.Layers.Count).In(voice));
        }
    }
}
