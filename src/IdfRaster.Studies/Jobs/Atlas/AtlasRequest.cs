using IdfRaster.Gis.Areas;
using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>An atlas to make.</summary>
/// <param name="Maps">The folder of a map set.</param>
/// <param name="Out">The folder for the atlas.</param>
/// <param name="Language">That of the sheets and the web page.</param>
internal sealed record AtlasRequest(string Maps, string Out, Language Language)
{
    /// <summary>The value of <see cref="Cities"/> that leaves them out.</summary>
    public const string NoCities = "none";

    /// <summary>The folder of an earlier map set to compare with.</summary>
    public string? Against { get; init; }

    /// <summary>Polygons to outline, search and tabulate in place of the maps' mask.</summary>
    public string? Areas { get; init; }

    /// <summary>Chooses among <see cref="Areas"/>.</summary>
    public AreaChoice AreaChoice { get; init; } = AreaChoice.All;

    public string? NameField { get; init; }

    public string? AssumeCrs { get; init; }

    public string? Title { get; init; }

    /// <summary>The office that publishes the atlas.</summary>
    public string? Agency { get; init; }

    /// <summary>A PNG or JPEG file.</summary>
    public string? Logo { get; init; }

    /// <summary>Printed as it is. Without it the atlas has no date.</summary>
    public string? Date { get; init; }

    /// <summary>What goes under each line for a signature.</summary>
    public IReadOnlyList<string> SignedBy { get; init; } = [];

    public Edition Edition { get; init; }

    public SheetClasses Classes { get; init; }

    /// <summary>A file of named points, or <see cref="NoCities"/>. Null stands for the gazetteer.</summary>
    public string? Cities { get; init; }

    /// <summary>Files of lines to draw, such as rivers.</summary>
    public IReadOnlyList<string> Lines { get; init; } = [];

    public bool Isohyets { get; init; }

    /// <summary>Marks the maps' gauges on every sheet. Their own sheet needs no asking.</summary>
    public bool ShowGauges { get; init; }

    public Paper Paper { get; init; }

    public int? Threads { get; init; }

    public bool Overwrite { get; init; }
}
