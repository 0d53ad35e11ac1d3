using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.MapSets;
using IdfRaster.Methods;
using IdfRaster.Storms;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Packages;
using IdfRaster.Studies.Web;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A part of a study's work that a rerun may be spared.</summary>
/// <param name="Name">What study.json calls it.</param>
/// <param name="Folders">All that it writes is in these. Later steps learn what it did from them, and from its account.</param>
/// <param name="Withheld">The settings that are for later steps. It never sees them, so they cannot bear on it.</param>
internal sealed record StudyStep(string Name, string[] Folders, Setting[] Withheld)
{
    /// <summary>The fits, the plots, the findings and the 24-hour grids.</summary>
    public static StudyStep Grids => new("grids", ["gauges", StudyFiles.Grids], [.. ForMaps, .. ForDocuments]);

    public static StudyStep Maps => new("maps", [StudyFiles.Maps], ForDocuments);

    /// <summary>The web page's copy of the maps, in an atlas that shows no changes.</summary>
    public static StudyStep Tiles => new("tiles", [$"{StudyFiles.Atlas}/{TileSet.Folder}"], ForDocuments);

    private static Setting[] ForMaps =>
    [
        Setting.Durations, Setting.Method, Setting.R, Setting.RField, Setting.RBound, Setting.RBlend, Setting.ClimateFactor,
        Setting.Warming, Setting.ClassBreaks, Setting.ClassNames, Setting.ClassTable,
    ];

    private static Setting[] ForDocuments =>
    [
        Setting.Title, Setting.Agency, Setting.Date, Setting.Logo, Setting.SignedBy, Setting.Edition, Setting.Paper,
        Setting.NameField, Setting.State, Setting.Classes, Setting.Cities, Setting.Lines, Setting.ShowGauges, Setting.Against,
        Setting.Package, Setting.Project, Setting.Author, Setting.At, Setting.AtCrs, Setting.Basin, Setting.ArealReduction,
        Setting.Duration, Setting.Step, Setting.StormPeriod, Setting.Peak,
    ];
}
