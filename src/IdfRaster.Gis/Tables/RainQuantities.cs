using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tables;

/// <summary>Tells depths from intensities, in a table of several durations.</summary>
internal static class RainQuantities
{
    /// <summary>
    /// Depths rise with the duration and intensities fall, so a table that spans several durations shows which it holds.
    /// Each series is one year's values, or one return period's.
    /// </summary>
    public static RainQuantity? ShownBy(IEnumerable<IEnumerable<(double Minutes, double Value)>> series)
    {
        int rises = series.Where(values => values.Any())
            .Sum(values => Math.Sign(values.MaxBy(at => at.Minutes).Value - values.MinBy(at => at.Minutes).Value));
        return rises switch
        {
            > 0 => RainQuantity.Depth,
            < 0 => RainQuantity.Intensity,
            _ => null,
        };
    }

    /// <summary>What the values are, by what the table says and by their trend, which must agree.</summary>
    /// <param name="table">The table.</param>
    /// <param name="columns">Its columns of rain.</param>
    /// <param name="series">Their values, as <see cref="ShownBy"/> takes them.</param>
    public static RainQuantity Settle(
        Table table, IReadOnlyCollection<RainCells> columns, IEnumerable<IEnumerable<(double Minutes, double Value)>> series)
    {
        var shown = ShownBy(series);
        RainQuantity? stated = columns.Select(cells => StatedBy(table, cells)).OfType<RainQuantity>().Distinct().ToArray() switch
        {
            [] => null,
            [var only] => only,
            _ => throw new InputException(TableMessages.MixedQuantities(table.Source)),
        };
        if (stated is not null && shown is not null && stated != shown)
        {
            throw new InputException(stated == RainQuantity.Depth
                ? TableMessages.DepthsThatFall(table.Source)
                : TableMessages.IntensitiesThatRise(table.Source));
        }

        if (stated is null && shown == RainQuantity.Intensity)
        {
            table.Warnings.Add("read-as-intensities", TableMessages.ReadAsIntensities(table.Source));
        }

        var quantity = stated ?? shown ?? throw new InputException(TableMessages.QuantityUnknown(table.Source));
        foreach (var cells in columns.Where(cells => quantity == RainQuantity.Intensity && !cells.IsIntensity))
        {
            table.Use(cells.Column, Role.Intensity, cells.Meaning, cells.StatesUnit ? null : "mm/h");
        }

        return quantity;
    }

    /// <summary>The depth in mm of a value in mm or mm/h.</summary>
    public static double ToDepth(this RainQuantity quantity, double value, Duration duration) =>
        quantity == RainQuantity.Intensity ? value * (1 / duration.IntensityOf(1)) : value;

    private static RainQuantity? StatedBy(Table table, RainCells cells)
    {
        if (cells.IsIntensity
            || table.Header.Chosen.Any(named => named.Column == cells.Column && named.Choice.Role == Role.Intensity))
        {
            return RainQuantity.Intensity;
        }

        // The user's unit is a length for intensities too.
        return cells.Heading.SaysDepth || (cells.StatesUnit && table.Settings.Units is null) ? RainQuantity.Depth : null;
    }
}
