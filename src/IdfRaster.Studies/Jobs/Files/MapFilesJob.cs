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
        var rules = ClassRules.Read(request.Choices, context);
        Manifest AddFiles(StagedMaps staged, Mask? mask)
        {
            var manifest = staged.Manifest with { Classes = rules?.For(staged.Manifest.Layers, context.Warnings) };
            return GisFiles.Add(staged with { Manifest = manifest }, mask, request.Language, request.Get(Setting.Classified));
        }

        return MapJob.Run(request with { AddFiles = AddFiles }, context);
    }
}
