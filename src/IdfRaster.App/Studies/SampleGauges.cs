using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Storage;

namespace IdfRaster.App.Studies;

/// <summary>Begins a study from sample-inputs/stations, which is embedded.</summary>
internal static class SampleGauges
{
    private const string Prefix = "Samples/";

    /// <summary>Gives its name. It has few layers, so that a first atlas comes quickly.</summary>
    public static string Begin(Drafts drafts, Language language)
    {
        var form = new StudyForm()
            .With("title", StudioMessages.SampleTitle.In(language))
            .With("durations", "10, 60")
            .With("return_periods", "10, 100");
        string study = drafts.Create(StudioMessages.SampleName.In(language), form);
        var assembly = typeof(SampleGauges).Assembly;
        var names = assembly.GetManifestResourceNames().Select(name => name.Replace('\\', '/'));
        foreach (string name in names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            using var sample = PageFiles.Embedded(assembly, name)!;
            string path = Path.Combine(drafts.Folder(study), Drafts.Inputs, name[Prefix.Length..]);
            new OutputFile(path, overwrite: false, []).Write(sample.CopyTo);
        }

        return study;
    }
}
