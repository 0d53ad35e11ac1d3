using IdfRaster.Gis.Gauges;
using IdfRaster.Methods;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Documents;

/// <summary>What a study holds that bears on the report of one of its places.</summary>
/// <param name="CellSize">That of its maps.</param>
/// <param name="Cell">What they hold at the site, for the durations that the report has too. Null for a basin.</param>
/// <param name="Gauges">The nearest, with their records. There are none unless the study fitted them itself.</param>
/// <param name="LeftOut">What its author left out, in sentences. Null where it has no gauge records.</param>
internal sealed record StudyEvidence(
    Message CellSize,
    MappedDepths? Cell,
    IReadOnlyList<(NearGauge Near, StoredGauge Record)> Gauges,
    IReadOnlyList<Message>? LeftOut)
{
    /// <summary>Whether the report was given settings of the rain that the maps were not.</summary>
    public bool HasOtherSettings { get; init; }
}
