using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;

namespace IdfRaster.Gis;

/// <summary>Rainfall from GIS files: curves at places, and maps. GDAL 3.6 or later must be installed.</summary>
public static class Idf
{
    /// <summary>The curves at each of some places, in their order. They share one list of warnings.</summary>
    /// <exception cref="InputException">An input cannot be used, or a place lies outside the data.</exception>
    /// <exception cref="IOException">GDAL is missing.</exception>
    public static IReadOnlyList<IdfCurves> At(
        RainfallInputs inputs, IEnumerable<Position> places, CancellationToken cancellation = default)
    {
        Site[] sites = [.. places.Select(place => new Site(null, place))];
        using var rainfall = FinishedStudy.OpenRainfall(inputs, JobContext.Quiet(cancellation), () => Ground.At(sites));
        AddNotice(rainfall.Provenance, rainfall.Warnings);
        var (found, curves) = SiteReader.CheckedCurves(rainfall, sites, rainfall.Axes(), cancellation);
        return found.Gap is { } gap ? throw new InputException(gap) : [.. curves];
    }

    /// <summary>
    /// Writes GeoTIFF layers and their manifest.json into a folder. If it fails or is cancelled, the folder is as it was.
    /// </summary>
    /// <param name="inputs">The rainfall, durations and return periods.</param>
    /// <param name="folder">Created if it is missing.</param>
    /// <param name="options">The grid and the kind of file.</param>
    /// <param name="progress">Called from worker threads, one call at a time.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">An input or an option cannot be used.</exception>
    /// <exception cref="IOException">GDAL is missing, or a file could not be written.</exception>
    public static MapResult WriteMaps(
        RainfallInputs inputs,
        string folder,
        MapOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        var context = new JobContext(new WarningLog(), EnglishProgress.Of(progress), cancellation);
        var request = new MapRequest((options ?? new()).Choices.Set(Setting.Out, folder)) { Inputs = inputs };
        var maps = MapJob.Run(request, context);
        AddNotice(maps.Plan.Provenance, context.Warnings);
        return new MapResult(maps.Files, context.Warnings.All);
    }

    /// <summary>A caller has no terminal to show the inputs' cautions, so they come with the warnings.</summary>
    private static void AddNotice(Provenance provenance, WarningLog warnings)
    {
        if (provenance.Notice is { } notice)
        {
            warnings.Add("notice", notice);
        }
    }
}
