using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Grids;
using IdfRaster.Storms;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>The fields under "Advanced": one for each setting of a study that has a label and no control of its own.</summary>
internal static class AdvancedFields
{
    /// <summary>Those that are given by the files, the area and the ticks.</summary>
    private static Setting[] WithControls =>
    [
        .. FileChoice.Settings, Setting.Catalogue, Setting.Mask, Setting.Terrain, Setting.Areas, Setting.Durations,
        Setting.ReturnPeriods,
    ];

    /// <summary>Those of the documents come first, since most users want no others.</summary>
    private static Setting[] All => field ??=
    [
        .. StudySettings.Sections[^1].Settings.Union(StudySettings.Saved)
            .Except([.. WithControls, Setting.Project, Setting.Author, .. BlockSettings.All])
            .Where(setting => setting.Label is not null),
    ];

    public static bool IsOnPage(Setting setting) => All.Contains(setting) || WithControls.Contains(setting);

    /// <summary>Whether a control shows its value, which the others do only for a state or for the study's own files.</summary>
    public static bool Shows(Setting setting) => All.Contains(setting) || TypedChoices.Lists.Contains(setting);

    public static IEnumerable<object> In(Voice voice) =>
        from setting in All
        group setting by HeadingOf(setting).In(voice) into section
        from setting in section
        select new
        {
            Heading = section.Key,
            Name = setting.TomlKey,
            Label = setting.Label!().In(voice),
            Example = setting.Example ?? "",
            IsCrs = setting.Kind.Takes.HasFlag(Takes.Crs),
            Options = setting.Offers?.Invoke().Select(offer => new { offer.Value, Label = offer.Label.In(voice) }),
        };

    /// <summary>That of its section of study.toml. An office looks for its classes with the atlas that shows them.</summary>
    private static Message HeadingOf(Setting setting) => ClassSettings.All.Contains(setting)
        ? StudyMessages.DocumentsHeading
        : StudySettings.Sections.First(section => section.Settings.Contains(setting)).Heading;
}
