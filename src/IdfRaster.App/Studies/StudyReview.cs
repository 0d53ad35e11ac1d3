using System.Text.Json.Nodes;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Studies.Gauges;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>What a finished study's own files say of it, whether it was made here or by the command.</summary>
internal static class StudyReview
{
    public static object Of(string folder, Voice voice)
    {
        var say = new StudyVoice(voice, folder);
        var record = StudyRecord.Read(folder);
        var since = JobContext.Quiet();
        FinishedStudy.Inspect(folder, since);
        return new
        {
            Command = ChoicesFile.CommandToRepeat(folder),
            AtlasFolder = Path.Combine(folder, StudyFiles.Atlas),
            MapsFolder = Path.Combine(folder, StudyFiles.Maps),
            HasReport = File.Exists(Path.Combine(folder, StudyFiles.Report)),
            Decisions = record.Decisions.Select(made =>
                new { Label = say.Say(Decision.LabelOf(made.Step)), Value = say.SayStored(made.Message, made.MessageEs) }),
            Warnings = since.Warnings.All.Select(warning => say.Say(warning.Text))
                .Concat(record.Warnings.Select(warning => say.SayStored(warning.Message, warning.MessageEs))),
            Gauges = GaugesOf(folder),
        };
    }

    /// <summary>The gauges that have a plot, each with its years from the wettest down.</summary>
    private static List<object> GaugesOf(string folder)
    {
        string record = Path.Combine(folder, StudyFiles.Plots, GaugePlots.Record);
        if (!File.Exists(record))
        {
            return [];
        }

        var maxima = MaximaOf(Path.Combine(folder, StudyFiles.Maxima));
        return
        [
            .. from plot in StoredJson.Read<JsonObject>(record, 1, "study")["stations"]?.AsObject() ?? []
               let key = $"{plot.Value}"
               orderby key
               select new
               {
                   Key = key,
                   Name = maxima[key].FirstOrDefault()?.Name ?? "",
                   Plot = $"{StudyFiles.Plots}/{plot.Key}",
                   Years = maxima[key].Where(maximum => maximum is { Year: not null, Depth: not null })
                       .OrderByDescending(maximum => maximum.Depth)
                       .Select(maximum => new { maximum.Year, Depth = NumberText.Format(maximum.Depth!.Value, 1) }),
               },
        ];
    }

    private static ILookup<string, Maximum> MaximaOf(string path) =>
        new TableOpener(new TableSettings(), JobContext.Quiet()).Read(path, TableShape.With(Role.Key, Role.Year), table =>
        {
            int key = table.Require(Role.Key);
            int name = table.Require(Role.Name);
            int year = table.Require(Role.Year);
            int depth = table.Header.Named("max_daily_mm")[0];
            return table.Rows.ToLookup(
                row => row.Text(key),
                row => new Maximum(row.Text(name), row.OptionalNumber(year), row.OptionalNumber(depth)),
                Keys.Comparer);
        });

    private sealed record Maximum(string Name, double? Year, double? Depth);
}
