using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Jobs.Files;

/// <summary>Writes a set of maps with their styles and their QGIS project.</summary>
internal static class MapFilesJob
{
    public static MapSetResult Run(MapRequest request, JobContext context)
    {
        Manifest AddFiles(StagedMaps staged, Mask? mask) =>
            GisFiles.Add(staged, mask, request.Language, request.Get(Setting.Classified));
        return MapJob.Run(request with { AddFiles = AddFiles }, context);
    }
}
