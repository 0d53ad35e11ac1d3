using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Regions;

/// <summary>A stored set of inputs and map settings.</summary>
/// <param name="File">Its region.toml.</param>
/// <param name="Choices">Its settings, with their paths made absolute.</param>
internal sealed record Region(string? File, Choices Choices)
{
    private static readonly string[] TextKeys = ["name", "notice", "sources", "r-notice", "r-source", "p24-notice", "p24-source"];

    public static Region None { get; } = new(null, Choices.None);

    /// <summary>Every key that its file may have.</summary>
    public static Setting[] Settings => field ??=
    [
        .. TextKeys.SelectMany(key => new[] { Words(key), Words(key + "-es") }),
        .. RainfallInputs.Settings.Except([Setting.Region]),
        Setting.Quantities,
        .. FrameSettings.All,
    ];

    public RainfallInputs Inputs { get; } = RainfallInputs.Of(Choices);

    public MapOptions Map => MapOptions.Of(Choices);

    /// <summary>What every result made from it says.</summary>
    public RegionText About => new()
    {
        Name = TextOf("name"),
        NameEs = TextOf("name-es"),
        Notice = TextOf("notice"),
        NoticeEs = TextOf("notice-es"),
        Sources = TextOf("sources"),
        SourcesEs = TextOf("sources-es"),
    };

    /// <summary>What it says of its own R, however that is given. It does not pass to an R that replaces it.</summary>
    public Attribution OfR => Attribution.Read(key => TextOf("r-" + key));

    /// <summary>What it says of its own 24-hour depths.</summary>
    public Attribution OfDailyDepths => Attribution.Read(key => TextOf("p24-" + key));

    public bool IsBundled => File is not null && File == BundledRegions.FileOf(Path.GetFileName(Path.GetDirectoryName(File)!));

    /// <summary>The settings that say where a region's data come from.</summary>
    public static Choices Crediting(Message? sources) =>
        Choices.None.With(Words("sources"), sources?.English).With(Words("sources-es"), sources?.Spanish);

    private static Setting<string?> Words(string key) => new(key, Values.Text(), key);

    private string? TextOf(string key) => Choices.Get(Words(key.Replace('_', '-')));
}
