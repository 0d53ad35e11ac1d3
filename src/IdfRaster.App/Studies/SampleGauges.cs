using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Jobs.Atlas;

namespace IdfRaster.App.Studies;

/// <summary>Begins a study from sample-inputs/stations, which is embedded.</summary>
internal static class SampleGauges
{
    private const string Prefix = "Samples/";

    private static IEnumerable<string> Files => typeof(SampleGauges).Assembly.GetManifestResourceNames()
        .Select(name => name.Replace('\\', '/'))
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(name => name[Prefix.Length..]);

    /// <summary>The page adds no files to such a study, so that real gauges never mix with invented ones.</summary>
    public static bool IsSample(StudyForm form) =>
        form.TextOf(Setting.Title) == StudioMessages.SampleTitle.English
        || form.TextOf(Setting.Title) == StudioMessages.SampleTitle.Spanish;

    /// <summary>The sample's title goes with its gauges, however others came to be in its folder.</summary>
    public static FormFile WithoutStrayTitle(FormFile edits, StudyForm present, string folder)
    {
        if (!IsSample(present))
        {
            return edits;
        }

        var names = InputFolder.Names(folder).ToList();
        var tables = names.FindAll(GaugeFiles.IsNamedLikeOne);
        bool holdsOthers = tables.Count > 0 ? tables.Except(Files).Any() : names.Except(Files).Any();
        return holdsOthers ? (FormFile)edits.With(Setting.Title, "") : edits;
    }

    /// <summary>Gives its name. It has few layers, so that a first atlas comes quickly.</summary>
    public static string Begin(Drafts drafts, Language language)
    {
        var form = new StudyForm()
            .With(Setting.Title, StudioMessages.SampleTitle.In(language))
            .With(Setting.Durations, "10, 60")
            .With(Setting.ReturnPeriods, "10, 100");
        string study = drafts.Create(StudioMessages.SampleName.In(language), form);
        foreach (string name in Files)
        {
            using var sample = PageFiles.Embedded(typeof(SampleGauges).Assembly, Prefix + name)!;
            string path = Path.Combine(drafts.Folder(study), Drafts.Inputs, name);
            new OutputFile(path, overwrite: false, []).Write(sample.CopyTo);
        }

        return study;
    }
}
