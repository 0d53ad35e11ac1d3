using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>The choices of a study.toml, parted into what they say of the study's own files and the rest.</summary>
internal sealed class SavedForm
{
    /// <summary>What a choice for the whole study says of each file that it has. Files that come later do not get it.</summary>
    private static readonly Setting[] OfEachFile = [Setting.IsohyetField, Setting.Units, Setting.AssumeCrs];

    private readonly Dictionary<string, FileChoice> files = [];
    private readonly string inputs;

    public SavedForm(Choices saved, string folder)
    {
        All = saved;
        inputs = Path.Combine(folder, Drafts.Inputs);
        string? state = StateIn(saved);
        var rest = TakeFiles(state is null ? saved : saved.Without(Setting.Mask, Setting.Where));
        var outside = SettingPaths.In(rest.Without([.. OfEachFile, Setting.PerFile, Setting.Against])).ToList();
        var entries = outside.Select(one => new FileEntry(one.Path, OwnOf(one.Path, one.Setting == Setting.Files)));
        var named = outside.Select(one => one.Path).ToHashSet();
        var within = saved.Entries()
            .Where(entry => !named.Contains(entry.File) && PerFile.Around(entry.File).Any(named.Contains));
        Rest = rest.Without(OfEachFile).WithEntries(entries.Concat(within));
        Form = new StudyForm
        {
            State = state ?? "",
            Choices = Rest.Settings.ToDictionary(setting => setting.TomlKey, setting => Rest.Typed(setting)),
            Files = files,
        };
    }

    public Choices All { get; }

    /// <summary>Without the state and the study's own files. Those that lie elsewhere stay, with their settings.</summary>
    public Choices Rest { get; }

    public StudyForm Form { get; }

    /// <summary>The setting that names the one file of some use.</summary>
    public static (FileUse Use, Setting Setting)[] SingleUses =>
    [
        (FileUse.Catalogue, Setting.Catalogue), (FileUse.R, Setting.R), (FileUse.Terrain, Setting.Terrain),
        (FileUse.Area, Setting.Mask), (FileUse.Municipalities, Setting.Areas),
    ];

    private static string? StateIn(Choices saved) =>
        saved.Get(Setting.Mask) == FormChoices.Country && saved.Get(Setting.Where) is [string only]
        && only.Split('=', 2) is ["name", string state]
            ? state
            : null;

    /// <summary>Notes each of the study's own files that the choices name, and gives the choices without them.</summary>
    private Choices TakeFiles(Choices choices)
    {
        foreach (var (use, setting) in SingleUses)
        {
            if (choices.TextsOf(setting) is [string path] && SettingPaths.IsPath(setting, path) && NameOf(path) is not null)
            {
                Take(path, use, null);
                choices = choices.Without(FileChoice.SettingsOf(use).Except(FileEntry.Settings).Append(setting));
            }
        }

        var rain = choices.Get(Setting.Files).Select(PeriodPrefix.Split).ToLookup(file => NameOf(file.Value) is not null);
        foreach (var periods in rain[true].GroupBy(file => file.Value, file => file.Years))
        {
            TakeRain(periods.Key, periods.Any(years => years is not null) ? string.Join("; ", periods) : null);
        }

        return choices.Without(Setting.Files).With(Setting.Files, rain[false].Select(PeriodPrefix.Join));
    }

    private void TakeRain(string path, string? years)
    {
        if (Directory.Exists(path) && !InspectJob.IsGisFolder(path))
        {
            foreach (string file in InputFolder.MainFiles(path).Where(GaugeFiles.IsNamedLikeOne))
            {
                Take(file, FileUse.Gauges, null);
            }

            return;
        }

        string whole = LocalPath.SplitChoice(path).File;
        bool areRecords = File.Exists(whole)
            ? InspectJob.IsTableOrRecord(whole) || InspectJob.IsZipOfRecords(whole)
            : GaugeFiles.IsNamedLikeOne(whole);
        Take(path, areRecords ? FileUse.Gauges : FileUse.Rain, years);
    }

    private void Take(string path, FileUse use, string? years)
    {
        var own = All.Without(Setting.Columns).For(path);
        var texts = FileChoice.Settings.Where(setting => own.Has(setting))
            .Select(setting => KeyValuePair.Create(setting.TomlKey, (string?)own.Typed(setting)));
        files[NameOf(path)!] = FileChoice.Of(texts).With(FileChoice.PeriodKey, years).As(use);
    }

    private Choices OwnOf(string path, bool isRain) =>
        All.Only(isRain ? [.. OfEachFile, Setting.PerFile] : [Setting.AssumeCrs, Setting.PerFile]).For(path);

    /// <summary>Null for a path that is not among the study's inputs.</summary>
    private string? NameOf(string path) =>
        SettingPaths.Relative(path, inputs) is var name && name.Split('/')[0] != ".." && !Path.IsPathRooted(name) ? name : null;
}
