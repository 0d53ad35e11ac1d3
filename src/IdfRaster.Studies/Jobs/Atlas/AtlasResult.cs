using IdfRaster.Gis.Jobs.Changes;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>An atlas that has been written.</summary>
/// <param name="Folder">As the request names it.</param>
/// <param name="Layers">How many it shows, with those of change.</param>
/// <param name="Pages">How many its PDF has.</param>
/// <param name="Changes">The largest change of each area, the largest first. Empty when there are no earlier maps.</param>
/// <param name="Package">What its package is, if it has one.</param>
internal sealed record AtlasResult(string Folder, int Layers, int Pages, IReadOnlyList<AreaChange> Changes, Message? Package);
