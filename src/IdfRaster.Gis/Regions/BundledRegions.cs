using IdfRaster.Gis.Layers;
using IdfRaster.Text;

namespace IdfRaster.Gis.Regions;

/// <summary>The regions that come with the program, whose names also stand for their zones and their mask.</summary>
internal static class BundledRegions
{
    public static IEnumerable<string> All => Directory.Exists(Folder)
        ? Directory.GetDirectories(Folder).Select(region => Path.GetFileName(region)).Order(StringComparer.Ordinal)
        : [];

    public static string Folder => Path.Combine(AppContext.BaseDirectory, "regions");

    /// <summary>The region.toml of the bundled region of this name, if there is one.</summary>
    public static string? FileOf(string name) => All.FirstOrDefault(region => Names.Match(region, name)) is { } found
        ? Path.Combine(Folder, found, RegionFile.FileName)
        : null;

    /// <summary>Whether a setting's text means a bundled region, and not the user's own data at this path.</summary>
    public static bool IsMeant(string text, string path) => FileOf(text) is not null && !HoldsData(path);

    /// <summary>The settings, with a bundled region's zones, bound and error where R names one.</summary>
    public static RainfallInputs WithZones(RainfallInputs inputs, WarningLog warnings)
    {
        if (Named(inputs.R, warnings) is not { } region)
        {
            return inputs;
        }

        var reading = inputs.Choices.Only(Setting.RField, Setting.RBound, Setting.RBlend, Setting.RError);
        var zones = RainfallInputs.Of(reading.Over(region.Choices));
        return inputs with
        {
            Choices = inputs.Choices.Set(Setting.RError, zones.Errors.R),
            R = zones.R,
            RField = zones.RField,
            RBound = zones.RBound,
            RBlend = zones.RBlend,
        };
    }

    /// <summary>The path of a mask, which may be given as a bundled region's name.</summary>
    public static string? MaskPath(string? mask, WarningLog warnings) => Named(mask, warnings)?.Map.Mask ?? mask;

    /// <summary>
    /// The ground of some options' mask, if they have one. Whoever maps it opens it again, and warns of it then.
    /// </summary>
    public static Ground? GroundOf(MapOptions options, string? assumeCrs)
    {
        var layers = new LayerOpener(assumeCrs, new WarningLog());
        return options.Mask is null
            ? null
            : Ground.Of(Mask.Open(MaskPath(options.Mask, layers.Warnings), options.Where, layers)!);
    }

    private static Region? Named(string? text, WarningLog warnings)
    {
        if (text is null || FileOf(text) is not { } file)
        {
            return null;
        }

        if (HoldsData(text))
        {
            warnings.Add("region-shadowed", RegionMessages.Shadowed(text, Path.GetFullPath(text)));
            return null;
        }

        return RegionFile.Read(file, warnings);
    }

    /// <summary>
    /// A folder of results is often named for its region. Only a file, or a folder of shapefiles or a grid, is data.
    /// </summary>
    private static bool HoldsData(string path) => File.Exists(path)
        || (Directory.Exists(path)
            && Directory.EnumerateFiles(path).Any(file => Path.GetExtension(file).ToLowerInvariant() is ".shp" or ".adf"));
}
