using IdfRaster.Rain;

namespace IdfRaster.Studies.Styles;

/// <summary>A flag of quality.tif, with its meaning and a colour of Okabe and Ito's palette for colour blindness.</summary>
internal sealed record QualityFlag(Quality Bit, Message Meaning, Colour Colour)
{
    /// <summary>Rising, from a cell that has no flag.</summary>
    public static IReadOnlyList<QualityFlag> All { get; } =
    [
        new(Quality.Good, StyleMessages.NoFlags, Colour.Of(0xdff2d4)),
        new(Quality.RHeldAtLimit, StyleMessages.RHeldAtLimit, Colour.Of(0xf0e442)),
        new(Quality.InputsFall, StyleMessages.InputsFall, Colour.Of(0xe69f00)),
        new(Quality.CurvesCross, StyleMessages.CurvesCross, Colour.Of(0xd55e00)),
        new(Quality.InputGap, StyleMessages.InputGap, Colour.Of(0x0072b2)),
        new(Quality.ZonesOverlap, StyleMessages.ZonesOverlap, Colour.Of(0xcc79a7)),
        new(Quality.NoResult, StyleMessages.NoResult, Colour.Of(0x000000)),
        new(Quality.ImplausibleHour, StyleMessages.ImplausibleHour, Colour.Of(0x56b4e9)),
        new(Quality.FarFromGauges, StyleMessages.FarFlag, Colour.Of(0xbbbbbb)),
    ];

    /// <summary>Flags add up, so every sum from a flag to just under its double has that flag as its highest.</summary>
    private double Limit => Bit == Quality.FarFromGauges ? (int)Bit : Math.Max(0, (2 * (int)Bit) - 1);

    /// <summary>Being far is the highest flag but the mildest, so it must not hide that a cell has another.</summary>
    public static Legend LegendOf(string title, Language language) => new(title, "",
    [
        .. All.Select(flag => new LegendClass(flag.Limit, flag.Colour, flag.Meaning.In(language))),
        new LegendClass(double.PositiveInfinity, Colour.Of(0x882255), StyleMessages.FarAndOtherFlag.In(language)),
    ]);
}
