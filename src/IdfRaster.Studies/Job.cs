using System.Collections;
using System.Globalization;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Jobs.Summaries;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Files;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.Studies;

/// <summary>One of the command line's jobs, with its settings. GDAL 3.6 or later must be installed.</summary>
public sealed class Job
{
    private static readonly (string Name, Kind Value)[] Kinds =
    [
        ("maps", new(() => MapJobSettings.All.Except([Setting.DryRun]), RunMaps)),
        ("point", new(() => PointSettings.All, RunPoint)),
        ("fit", new(() => FitFileSettings.All, RunFit)),
        ("grid", new(() => GridSettings.All, (choices, context) => new([GridJob.Run(new(choices), context).Folder]))),
        ("storm", new(() => StormSettings.All, RunStorm)),
        ("zones", new(() => AreaSummarySettings.All, RunZones)),
        ("atlas", new(() => AtlasSettings.All, (choices, context) => new([AtlasJob.Run(new(choices), context).Folder]))),
        ("report", new(() => ReportSettings.All, RunReport)),
        ("study", new(() => StudySettings.All, (choices, context) => new([StudyJob.Run(new(choices), context).Folder]))),
    ];

    private readonly string name;
    private readonly Kind kind;
    private readonly Dictionary<string, object?> given = [];
    private Choices choices = Choices.None;

    /// <param name="name">maps, point, fit, grid, storm, zones, atlas, report or study.</param>
    /// <exception cref="InputException">There is no such job.</exception>
    public Job(string name) => (this.name, kind) = (name, Names.Choose(name, JobMessages.Subject, Kinds));

    /// <summary>
    /// A setting, by its option's name without the dashes. What a command takes without a name is <c>region</c>, <c>files</c>
    /// or <c>maps</c>. A value is the option's text, a number, true for a flag, or a list of these.
    /// </summary>
    /// <exception cref="InputException">The job has no such setting, or the value cannot be read.</exception>
    public object? this[string key]
    {
        get => given.GetValueOrDefault(key);
        set
        {
            Setting[] known = [.. kind.Settings(), Setting.Lang];
            var setting = Array.Find(known, setting => setting.Key == key) ?? throw new InputException(
                JobMessages.NoSuchSetting(name, key, Names.Suggest(key, known.Select(setting => setting.Key))));
            choices = choices.Without(setting).With(setting, Message.Verbatim(key), TextsOf(value, setting.Kind.Arity));
            given[key] = value;
        }
    }

    /// <summary>Does what the command does, and writes the same files.</summary>
    /// <param name="progress">Called from worker threads, one call at a time.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">An input or a setting cannot be used.</exception>
    /// <exception cref="IOException">GDAL is missing, or a file could not be written.</exception>
    public JobResult Run(IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        if (kind.Settings().FirstOrDefault(setting => setting.IsRequired && !choices.Has(setting)) is { } missing)
        {
            throw new InputException(SettingMessages.Needed(Message.Verbatim(missing.Key)));
        }

        // Stored files name settings as the command line does. A caller has no terminal, so cautions come as warnings.
        var warnings = new WarningLog(new Voice(Language.English, setting => setting.Stored));
        var notices = new List<Message?>();
        var context = new JobContext(warnings, EnglishProgress.Of(progress), cancellation)
        {
            Notice = notices.Add,
            Note = notices.Add,
        };
        var (files, columns, rows) = kind.Run(choices, context);
        var cautions = new WarningLog(warnings.Voice);
        foreach (var notice in notices.OfType<Message>())
        {
            cautions.Add("notice", notice);
        }

        return new JobResult([.. files.Select(LocalPath.Full)], columns ?? [], rows ?? [], [.. warnings.All, .. cautions.All]);
    }

    private static string[] TextsOf(object? value, Arity arity) => value switch
    {
        null => [],
        string text => [text],
        IEnumerable items when arity == Arity.Many => [.. items.Cast<object?>().SelectMany(item => TextsOf(item, arity))],
        IEnumerable items => [string.Concat(TextsOf(items, Arity.Many).Select(item => item + ";"))],
        Duration duration => [NumberText.Format(duration.Minutes)],
        ReturnPeriod period => [NumberText.Format(period.Years)],
        _ => [Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""],
    };

    private static Outcome RunMaps(Choices choices, JobContext context) => new(MapFilesJob.Run(new(choices), context).Files);

    private static Outcome RunPoint(Choices choices, JobContext context)
    {
        var result = PointFilesJob.Run(new(choices), context);
        var table = new PointValues(result.Points);
        return new(result.Files.Names, table.Headings, table.Rows());
    }

    private static Outcome RunFit(Choices choices, JobContext context)
    {
        var (fit, written) = FitFilesJob.Run(new(choices), context);
        return Outcome.Of(written, FitTables.Stations(fit.Fits, fit.Settings));
    }

    private static Outcome RunStorm(Choices choices, JobContext context)
    {
        var (report, files) = StormFilesJob.Run(new(choices), context);
        return Outcome.Of(files.Names, report.Rows());
    }

    private static Outcome RunZones(Choices choices, JobContext context)
    {
        var (report, files) = ZoneFilesJob.Run(new(choices), context);
        return Outcome.Of(files.Names, report.Rows());
    }

    private static Outcome RunReport(Choices choices, JobContext context) =>
        new([ReportJob.Run(new(choices) { At = SiteFinder.Of(choices, context) }, context).Path]);

    private sealed record Kind(Func<IEnumerable<Setting>> Settings, Func<Choices, JobContext, Outcome> Run);

    private sealed record Outcome(
        IReadOnlyList<string> Files, IReadOnlyList<string>? Columns = null, IEnumerable<object?[]>? Rows = null)
    {
        public static Outcome Of(IReadOnlyList<string> files, ResultTable table) => new(files, table.Columns, table.Rows);
    }
}
