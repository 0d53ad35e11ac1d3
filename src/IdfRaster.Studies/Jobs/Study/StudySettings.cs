using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Report;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>The settings of a study, which are those of its steps.</summary>
internal static class StudySettings
{
    public static Setting[] All => field ??= [.. Saved, Out, Setting.Threads, Setting.Overwrite];

    /// <summary>Those that study.toml keeps.</summary>
    public static Setting[] Saved => field ??= [.. Sections.SelectMany(section => section.Settings)];

    /// <summary>The same, under the headings of study.toml. A new setting of a step comes in by itself.</summary>
    public static (Message Heading, Setting[] Settings)[] Sections => field ??= Arrange(
        (StudyMessages.DataHeading, HelpGroup.Rain,
        [
            Files, Setting.Catalogue, Setting.Columns, Setting.Column, Setting.IsohyetField, Setting.Units, Setting.AssumeCrs,
            Setting.PerFile, GaugeSettings.DailyFactor,
        ]),
        (StudyMessages.AreaHeading, HelpGroup.Grid, FrameSettings.All),
        (StudyMessages.GaugesHeading, HelpGroup.Method,
            [.. GaugeSettings.All.Except([Setting.ReturnPeriods]), Setting.Terrain, .. GridSettings.All]),
        (StudyMessages.MethodHeading, HelpGroup.Method,
            [Setting.Durations, Setting.ReturnPeriods, .. RainSettings.All, .. ErrorSettings.All, .. MapJobSettings.All]),
        (StudyMessages.DocumentsHeading, HelpGroup.Own, [Setting.Lang, .. AtlasSettings.All, .. ReportSettings.All]));

    /// <summary>The steps' settings that the study decides, has under another name, or does not save.</summary>
    private static Setting[] NotPassed =>
    [
        Setting.Out, Setting.Threads, Setting.Overwrite, Setting.DryRun, Setting.Region, Setting.Maps, Setting.P24, Setting.P1,
        Setting.Gauges, Setting.Bounds, Setting.Quantities, Setting.Isohyets, Setting.Regional, Setting.StationYear,
        Setting.RFromRain, Setting.Field, Setting.ReturnPeriod, Setting.Covariate, Setting.GridMethod, Setting.Power,
        Setting.Like,
    ];

    public static Setting Files => Setting.Files with
    {
        Help = () => new(
            $"Gauge files or folders; or a station table; or isohyets or 24-hour grids, as T=FILE; or an earlier study or "
            + $"its study.toml, to run it again.",
            $"Archivos o carpetas de estaciones; o una tabla de estaciones; o isoyetas o mallas de 24 horas, como "
            + $"T=ARCHIVO; o un estudio anterior o su study.toml, para repetirlo."),
    };

    public static Setting Out => Setting.Out with
    {
        Placeholder = "DIR",
        Help = () => new($"The folder for the study.", $"La carpeta del estudio."),
    };

    public static Setting At => Setting.At with
    {
        Help = () => new(
            $"The place of the report. Default: the area's largest town.",
            $"El sitio de la memoria de cálculo. Por omisión: la mayor localidad del área."),
    };

    public static Setting Against => Setting.Against with
    {
        Help = () => new(
            $"An earlier study or folder of maps. The atlas then shows what changed.",
            $"Un estudio o una carpeta de mapas anterior. El atlas muestra entonces qué cambió."),
    };

    public static Setting Edition => Setting.Edition with
    {
        Placeholder = "short|full",
        Help = () => new(
            $"Default: short, with the usual dozen sheets. The web page has every layer.",
            $"Por omisión: short, con la docena de hojas habitual. La página web tiene todas las capas."),
    };

    public static Setting CellSize => Setting.CellSize with
    {
        Help = () => new(
            $"Such as 30arcsec or 0.01deg. Default: 30arcsec, or finer for a small area.",
            $"Por ejemplo, 30arcsec o 0.01deg. Por omisión: 30arcsec, o menor en un área pequeña."),
    };

    public static Setting R => Setting.R with { Placeholder = "gauges|rain|mexico|VALUE|FILE" };

    extension(Setting)
    {
        public static Setting<string?> Terrain => new("terrain", Values.Text("RASTER", Takes.Layer))
        {
            Group = HelpGroup.Grid,
            Label = () => new($"Terrain", $"Relieve"),
            Help = () => new(
                $"Elevations, to guide the interpolation between gauges.",
                $"Altitudes, para guiar la interpolación entre estaciones."),
        };
    }

    private static (Message, Setting[])[] Arrange(params (Message Heading, HelpGroup Group, Setting[] Settings)[] sections)
    {
        var own = Setting.ListOf(typeof(StudySettings)).ToDictionary(setting => setting.Name);
        var taken = NotPassed.Select(setting => setting.Name).ToHashSet();
        Setting[] Take(Setting[] settings, HelpGroup group) =>
        [
            .. settings.Where(setting => taken.Add(setting.Name))
                .Select(setting => own.GetValueOrDefault(setting.Name, setting))
                .Select(setting => setting.Group == HelpGroup.Own ? setting with { Group = group } : setting),
        ];
        return Array.ConvertAll(sections, section => (section.Heading, Take(section.Settings, section.Group)));
    }
}
