using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Writes the region.toml at the top of a study, which gives any command the inputs of its maps.</summary>
internal static class StudyRegion
{
    private static readonly Setting[] OfMethod =
    [
        Setting.RField, Setting.RBound, Setting.RBlend, Setting.Method, Setting.ClimateFactor, Setting.Durations,
        Setting.ReturnPeriods, Setting.CellSize,
    ];

    /// <param name="work">The study, which gets a copy of each of the user's files that the region names.</param>
    /// <param name="inputs">Those of its maps: its staged grids as a region, or the user's rasters.</param>
    /// <param name="map">Their grid.</param>
    public static string Write(StudyWork work, RainfallInputs inputs, MapOptions map)
    {
        var choices = work.Choices.With(Setting.CellSize, map.CellSize);
        var copies = new SourceCopies(work);
        var settings = inputs.Region is { } grids ? OfGrids(grids) : OfRasters(choices, inputs, copies);
        if (inputs.R is { } r)
        {
            settings.Add(("r", RWords.IsFile(r, ".") ? copies.OfLayer(r) : r));
        }

        if (inputs.AssumeCrs is { } crs)
        {
            settings.Add(("assume_crs", File.Exists(crs) ? copies.OfFile(crs) : crs));
        }

        settings.AddRange(Made(choices, OfMethod));
        string[] lines =
        [
            $"# Written by 'idfraster study'. To change it, edit {StudyFiles.Choices} and run the study again.",
            $"format = {RegionFile.Format}",
            .. settings.Select(setting => $"{setting.Key} = {TomlSettings.Quote(setting.Value)}"),
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>Adds to the staged grids' region how they were made, so that the atlas and the report say it.</summary>
    public static void AddSources(string grids, Message sources)
    {
        string file = Path.Combine(grids, RegionFile.FileName);
        var lines = File.ReadAllLines(file).ToList();
        lines.InsertRange(
            lines.IndexOf($"format = {RegionFile.Format}") + 1,
            [$"sources = {TomlSettings.Quote(sources.English)}", $"sources_es = {TomlSettings.Quote(sources.Spanish)}"]);
        StagedFile.WriteAllText(file, string.Join('\n', lines) + "\n");
    }

    private static IEnumerable<(string Key, string Value)> Made(StudyChoices choices, IEnumerable<Setting> settings) =>
        settings.Where(setting => choices[setting] is not null)
            .Select(setting => (new StudyKey(setting).Name, choices[setting]!));

    private static List<(string Key, string Value)> OfGrids(string grids)
    {
        string FromStudy(string value) => File.Exists(Path.Combine(grids, value)) ? $"{StudyFiles.Grids}/{value}" : value;
        return
        [
            .. TomlSettings.Read(Path.Combine(grids, RegionFile.FileName))
                .Where(entry => entry.Key != "format")
                .Select(entry => (entry.Key, FromStudy(entry.Value))),
        ];
    }

    private static List<(string Key, string Value)> OfRasters(
        StudyChoices choices, RainfallInputs inputs, SourceCopies copies) =>
    [
        .. inputs.P24.OrderBy(depths => depths.Key.Years)
            .Select(depths => ($"p24.{depths.Key.Label[1..]}", copies.OfLayer(depths.Value))),
        .. Made(choices, [Setting.Units, Setting.DailyFactor]),
        ("mask", StudyFiles.Area),
    ];
}
