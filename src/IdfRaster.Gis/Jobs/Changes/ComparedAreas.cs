using System.Collections.Concurrent;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>The areas that changes are summed over, as cells of the newer grid. Threads can share it.</summary>
internal sealed class ComparedAreas(ChangeRequest request)
{
    private readonly List<(Feature Feature, Outline Outline)> outlines = request.Areas is { } areas
        ? Shapes.OnGrid(areas.Features, areas.Crs, request.Maps.Grid, request.Maps.Crs)
        : [];

    private readonly ConcurrentDictionary<Window, (int Area, Run Run)[]> runs = new();

    public int Count => IsWholeMap ? 1 : outlines.Count;

    private bool IsWholeMap => outlines.Count == 0;

    public Message NameOf(int area)
    {
        if (IsWholeMap)
        {
            return ChangeJobMessages.WholeMap;
        }

        var feature = outlines[area].Feature;
        string? name = feature[request.NameField];
        return string.IsNullOrEmpty(name) ? ChangeJobMessages.NumberedArea(feature.Number) : Message.Verbatim(name);
    }

    /// <summary>The cells of a tile that lie in each area. They are found once, for all the layers.</summary>
    public (int Area, Run Run)[] RunsIn(Window tile) => runs.GetOrAdd(tile, FindRuns);

    private (int Area, Run Run)[] FindRuns(Window tile)
    {
        if (IsWholeMap)
        {
            return [.. Enumerable.Range(0, tile.Height).Select(row => (0, new Run((short)row, 0, (short)tile.Width)))];
        }

        return [.. outlines.SelectMany((area, index) => area.Outline.RunsIn(tile).Select(run => (index, run)))];
    }
}
