using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>The units in which depths may come, as millimetres per unit.</summary>
internal static class DepthUnits
{
    private static readonly (string Name, double Millimetres)[] Choices =
        [("mm", 1), ("cm", 10), ("in", 25.4), ("in/1000", 0.0254), ("m", 1000), ("mm/10", 0.1)];

    public static double Parse(string name)
    {
        if (Unit.Known(name) is { Kind: UnitKind.Intensity } intensity
            && Array.Find(Choices, choice => choice.Millimetres == intensity.Factor).Name is { } length)
        {
            throw new InputException(VocabularyMessages.UnitPerHour(name, length));
        }

        return Names.Choose(name, Setting.Units, Choices);
    }

    /// <summary>
    /// The one rule for tables and rasters: the user's unit wins, with a warning if another was stated, and mm stands in where
    /// there is neither. The result is a length or an intensity.
    /// </summary>
    /// <param name="stated">What the heading or the raster says.</param>
    /// <param name="given">The name that the user gave.</param>
    /// <param name="subject">The column or the file, to begin a message with.</param>
    /// <param name="warnings">Told of a unit that was overridden.</param>
    /// <exception cref="InputException">The stated unit is not one of rain, and the user gave none.</exception>
    public static Unit Settle(Unit? stated, string? given, Message subject, WarningLog warnings)
    {
        if (given is null)
        {
            return stated is null or { Kind: UnitKind.Length or UnitKind.Intensity }
                ? stated ?? Unit.Millimetres
                : throw new InputException(VocabularyMessages.UnknownUnit(subject, stated.Text));
        }

        var chosen = new Unit(given, UnitKind.Length, Parse(given));
        if (stated is not null && !(stated.Kind == UnitKind.Length && Math.Abs((stated.Factor / chosen.Factor) - 1) < 1e-9))
        {
            warnings.Add("units-overridden", VocabularyMessages.UnitOverridden(subject, stated.Text, given));
        }

        return chosen;
    }
}
