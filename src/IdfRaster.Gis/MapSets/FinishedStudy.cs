using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;

namespace IdfRaster.Gis.MapSets;

/// <summary>
/// A study that stands in for a region. It is one only while its region.toml gives the inputs that the manifest of its maps
/// records: after that, whatever was worked out from it would contradict its own maps, atlas and report.
/// </summary>
internal static class FinishedStudy
{
    /// <summary>Opens any inputs, for a job that finished maps cannot serve.</summary>
    public static Rainfall OpenRainfall(RainfallInputs inputs, JobContext context, Func<Ground?>? ground = null)
    {
        RequireUnchanged(inputs, context);
        return Rainfall.Open(inputs, context, ground);
    }

    /// <exception cref="InputException">The inputs name a study, whose own have changed.</exception>
    public static void RequireUnchanged(RainfallInputs inputs, JobContext context)
    {
        if (MapsOf(inputs) is { } maps && Review(inputs.Region!, maps, TouchedLayers(maps), context) is { } change)
        {
            throw new InputException(Message.Join(change, MapSetMessages.RunStudyAgain));
        }
    }

    /// <summary>If the inputs name a study whose own have changed, says so and returns the folder of its maps.</summary>
    public static string? MapsInPlaceOf(RainfallInputs inputs, JobContext context) =>
        MapsOf(inputs) is { } maps && Warn(inputs.Region!, maps, TouchedLayers(maps), context) ? maps.Path : null;

    /// <summary>If a region is a study, warns of whatever has changed in it, having read every layer.</summary>
    public static void Inspect(string region, JobContext context)
    {
        if (MapsOf(new RainfallInputs { Region = region }) is { } maps)
        {
            Warn(region, maps, maps.AllLayers, context);
        }
    }

    /// <summary>What is worked out from the inputs rests on no layer, so only those that look edited are worth reading.</summary>
    private static IEnumerable<ManifestLayer> TouchedLayers(MapFolder maps)
    {
        DateTime TimeOf(string name) => File.GetLastWriteTimeUtc(Path.Combine(maps.Path, name));
        var made = TimeOf(Manifest.FileName);
        return maps.AllLayers.Where(layer => TimeOf(layer.File) > made);
    }

    private static bool Warn(string region, MapFolder maps, IEnumerable<ManifestLayer> layers, JobContext context)
    {
        if (Review(region, maps, layers, context) is not { } change)
        {
            return false;
        }

        context.Warnings.Add("study-inputs-changed", Message.Join(change, MapSetMessages.StudyReadsMaps));
        return true;
    }

    /// <summary>Warns of those of some layers that were edited. Returns how the inputs have changed, or null.</summary>
    private static Message? Review(string region, MapFolder maps, IEnumerable<ManifestLayer> layers, JobContext context)
    {
        maps.WarnOfEdits(layers, context.Warnings);
        var change = ChangeIn(region, maps.Manifest, JobContext.Quiet(context.Cancellation));
        return change is null ? null : Message.Join(MapSetMessages.StudyChanged, change);
    }

    /// <summary>Null unless the inputs ask for a study's own rain, and it has its maps.</summary>
    public static MapFolder? MapsOf(RainfallInputs inputs)
    {
        if (inputs.Region is not { } region)
        {
            return null;
        }

        OutputFolder.Recover(region);
        string path = LocalPath.Full(region);
        string folder = Path.GetFileName(path) == RegionFile.FileName ? Path.GetDirectoryName(path)! : path;
        bool hasMaps = StudyFiles.IsStudy(folder) && File.Exists(Path.Combine(folder, StudyFiles.Maps, Manifest.FileName));
        return hasMaps && inputs.P24.Count == 0 ? new MapFolder(folder) : null;
    }

    private static Message? ChangeIn(string region, Manifest manifest, JobContext context)
    {
        try
        {
            using var rainfall = Rainfall.Open(new RainfallInputs { Region = region }, context);
            using var errors = InputErrors.OpenIf(manifest.Bounds is not null, rainfall, context.Cancellation);
            var files = rainfall.Files.Concat(errors?.Files ?? []);
            var now = ManifestInput.AllOf(rainfall, errors, files).Where(SetsDepths).ToList();
            var then = manifest.Inputs.Where(SetsDepths).ToList();

            // A GIS may have added an .aux.xml, so a setting may have more files than it had.
            var changed = then.ExceptBy(now.Select(Identity), Identity)
                .Concat(now.ExceptBy(then.Select(input => input.Setting), input => input.Setting));
            if (changed.FirstOrDefault() is { } first)
            {
                return MapSetMessages.InputDiffers(first.File ?? $"{first.Setting} {first.Value}", Manifest.FileName);
            }

            bool isSame = NumbersOf(rainfall.Provenance).Equals(NumbersOf(manifest.Provenance))
                && rainfall.Settings.Units == manifest.Settings.Units && rainfall.Settings.RField == manifest.Settings.RField;
            return isSame ? null : MapSetMessages.InputDiffers(RegionFile.FileName, Manifest.FileName);
        }
        catch (InputException error)
        {
            return error.Text;
        }
    }

    /// <summary>What of a record sets the depths. Why a choice was made does not, and earlier maps may not say.</summary>
    private static (Message Method, double DailyFactor) NumbersOf(Provenance provenance) =>
        ((provenance.Method with { RAccount = null, DailyFactors = null }).Description, provenance.DailyFactors.Most);

    /// <summary>The maps record the grids' region and not the study's. The mask and the gauges alter no depth.</summary>
    private static bool SetsDepths(ManifestInput input) =>
        input.Setting != "region" && input.Setting != Setting.Mask.Stored && input.Setting != Setting.Gauges.Stored;

    private static (string, string, string?, string?) Identity(ManifestInput input) =>
        (input.Setting, input.Value, input.Sha256, input.ReadWith);
}
