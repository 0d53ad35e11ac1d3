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
    private static Setting[] Elsewhere =>
    [
        Setting.Catalogue, Setting.Columns, Setting.Units, Setting.IsohyetField, Setting.RField, Setting.NameField, Setting.Mask,
        Setting.Where, Setting.Terrain, Setting.Areas, Setting.Durations, Setting.ReturnPeriods, Setting.Project, Setting.Author,
        .. BlockSettings.All,
    ];

    /// <summary>Those of the documents come first, since most users want no others.</summary>
    public static IEnumerable<object> In(Voice voice) =>
        from setting in StudySettings.Sections[^1].Settings.Union(StudySettings.Saved).Except(Elsewhere)
        where setting.Label is not null
        select new
        {
            Name = setting.TomlKey,
            Label = setting.Label!().In(voice),
            Example = setting.Example ?? "",
            IsCrs = setting.Kind.Takes.HasFlag(Takes.Crs),
            Options = setting.Offers?.Invoke().Select(offer => new { offer.Value, Label = offer.Label.In(voice) }),
        };
}
