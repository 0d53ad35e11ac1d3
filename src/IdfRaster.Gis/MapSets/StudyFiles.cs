namespace IdfRaster.Gis.MapSets;

/// <summary>The names in a study's folder. Its region.toml makes the folder an input of any command.</summary>
internal static class StudyFiles
{
    public const string Record = "study.json";
    public const string Choices = "study.toml";
    public const string Area = "area.geojson";
    public const string Report = "report.docx";
    public const string Stations = "gauges/stations.csv";
    public const string Maxima = "gauges/maxima.csv";
    public const string Plots = "gauges/plots";
    public const string Sources = "sources";
    public const string Grids = "grids";
    public const string Maps = "maps";
    public const string Atlas = "atlas";

    public static bool IsStudy(string folder) => File.Exists(Path.Combine(folder, Record));

    /// <summary>A study's maps, or any other folder as it is.</summary>
    public static string MapsIn(string folder) => IsStudy(folder) ? Path.Combine(folder, Maps) : folder;
}
