using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Rain;
using IdfRaster.Studies.Styles;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Atlas;

/// <summary>What the sheets and the web page are drawn from: an atlas's inputs, read and checked.</summary>
internal sealed class AtlasPlan
{
    public required MapFolder Maps { get; init; }

    /// <summary>The set that changes are measured from.</summary>
    public required MapFolder? Earlier { get; init; }

    /// <summary>The polygons that the maps were limited to.</summary>
    public required FeatureLayer? Mask { get; init; }

    /// <summary>The polygons that are outlined, searched and tabulated: the user's, or else the mask.</summary>
    public required FeatureLayer? Outlines { get; init; }

    /// <summary>The field of <see cref="Outlines"/> that names them.</summary>
    public required string? NameField { get; init; }

    public required Language Language { get; init; }

    public required Paper Paper { get; init; }

    public required Credits Credits { get; init; }

    public required string Title { get; init; }

    public required Imprint Imprint { get; init; }

    public required Edition Edition { get; init; }

    /// <summary>What the short edition prints. Its rain is that of any edition's table of areas.</summary>
    public required ShortEdition ShortEdition { get; init; }

    public required SourceWords Sources { get; init; }

    /// <summary>Sentences on the gauges and years that the user left out.</summary>
    public required IReadOnlyList<Message> LeftOut { get; init; }

    /// <summary>Null where nothing is known of them.</summary>
    public required Surroundings? Surroundings { get; init; }

    public required SheetClasses Classes { get; init; }

    /// <summary>The gauges behind the maps, if they are known.</summary>
    public required GaugeSupport? Gauges { get; init; }

    /// <summary>Those of them that are in the mapped area or near it.</summary>
    public required IReadOnlyList<ListedGauge> BearingGauges { get; init; }

    /// <summary>Whether every sheet has the gauges, and not only their own.</summary>
    public required bool ShowsGauges { get; init; }

    public required bool ShowsIsohyets { get; init; }

    /// <summary>The user's cities, the most important first. Null stands for the gazetteer's.</summary>
    public required IReadOnlyList<City>? Cities { get; init; }

    /// <summary>The user's files of lines, such as rivers.</summary>
    public required IReadOnlyList<FeatureLayer> Lines { get; init; }

    /// <summary>The files of the logo and the cities.</summary>
    public required IReadOnlyList<string> OtherFiles { get; init; }

    public IReadOnlyList<Area> Areas => Area.Of(Outlines?.Features ?? [], NameField);

    public Crs AreasCrs => Outlines?.Crs ?? Crs.Wgs84;

    public bool AreasAreMask => Outlines == Mask;

    public CautionRule Cautions => field ??= CautionRule.Of(Maps.Manifest);

    /// <summary>The layer of flags, if it has any cell that is far from the gauges or the isohyets.</summary>
    public ManifestLayer? FlagsWithFarCells =>
        Maps.Manifest.Layers.FirstOrDefault(layer => layer.Quantity == Theme.Flags && IsFar(layer.Max));

    /// <summary>What such cells are called.</summary>
    public Message FarGround => Gauges is null
        ? AtlasWords.NoIsohyetWithin(SupportLimits.FarKilometres)
        : AtlasWords.NoGaugeWithin(SupportLimits.FarKilometres);

    /// <summary>The files that the atlas must not replace.</summary>
    public IReadOnlyList<string> Inputs =>
    [
        .. Maps.Files, .. Earlier?.Files ?? [], .. Outlines?.Files ?? [],
        .. Lines.SelectMany(lines => lines.Files), .. OtherFiles,
    ];

    /// <summary>What the changes are measured from, with that set's own notice where it has another.</summary>
    public string? Comparison
    {
        get
        {
            if (Earlier is null)
            {
                return null;
            }

            var earlier = Credits.Of(Earlier.Manifest, [], Language);
            string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Earlier.Path));
            string origin = AtlasWords.ChangeFrom(name, earlier.Method).In(Language);
            string? ownNotice = earlier.Notice == Credits.Notice ? null : earlier.Notice;
            return $"{origin} {ownNotice}".TrimEnd();
        }
    }

    /// <summary>Whether a value of that layer has the flag, which is the greatest.</summary>
    public static bool IsFar(double flags) => flags >= (double)Quality.FarFromGauges;
}
