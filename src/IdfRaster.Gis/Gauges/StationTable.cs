using IdfRaster.Arithmetic;
using IdfRaster.Frequency;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>The gauges that a fit gave, or that a table lists: their places, their return levels and their ratios.</summary>
/// <param name="Quantities">Return periods, rising, and then the ratios that any gauge has.</param>
/// <param name="Places">The file and the column of each quantity, to begin a message with.</param>
/// <param name="Gauges">Those that have a position and a value.</param>
/// <param name="DailyFactors">The daily factors that their depths hold, whether the table or this run applied them.</param>
/// <param name="SamplingError">That of a usual gauge's depth, in natural logarithms. Null without intervals.</param>
internal sealed record StationTable(
    IReadOnlyList<GaugeQuantity> Quantities,
    IReadOnlyList<Message> Places,
    IReadOnlyList<Gauge> Gauges,
    Interval DailyFactors,
    Func<ReturnPeriod, double?> SamplingError)
{
    /// <summary>Reads a station table.</summary>
    /// <param name="path">Its file.</param>
    /// <param name="tables">Opens it.</param>
    /// <param name="field">The one column to read, if not all.</param>
    /// <param name="period">The one return period to read, if not all.</param>
    /// <param name="factor">The daily factor to apply to its depths.</param>
    public static StationTable Read(
        string path, TableOpener tables, string? field = null, ReturnPeriod? period = null, double factor = 1) => tables.Read(
        path,
        TableShape.With(Role.Latitude, Role.Longitude),
        table => new StationColumns(table).Read(AgencyTable.Read(path, tables.Warnings), field, period, factor));

    /// <summary>The gauges of a fit, rounded as in its table, so that gridding that table later gives the same grids.</summary>
    /// <param name="fits">At least one has a position and return levels.</param>
    /// <param name="settings">Those of the fit.</param>
    /// <param name="source">The name of its table.</param>
    /// <param name="warnings">Told of the gauges that have no position.</param>
    public static StationTable Of(IReadOnlyList<GaugeFit> fits, FitSettings settings, string source, WarningLog warnings)
    {
        var placed = fits.ToLookup(fit => fit.Gauge.Record.Position is not null);
        string[] unplaced = [.. placed[false].Select(fit => fit.Gauge.Record.Key)];
        StationRows.WarnOfUnplaced(source, unplaced, warnings);

        GaugeQuantity[] ratios = [GaugeQuantity.R, GaugeQuantity.TenDayRatio];
        GaugeQuantity[] quantities =
        [
            .. settings.Periods.Select(GaugeQuantity.DepthAt),
            .. ratios.Where(ratio => placed[true].Any(fit => ValueOf(fit, ratio) is not null)),
        ];
        double[] factors = [.. fits.Select(fit => fit.Gauge.FactorInFit).Order()];
        double? SamplingError(ReturnPeriod period) => IntervalColumns.SamplingError(
            from fit in fits
            where fit.Intervals.Length > 0
            let interval = fit.Intervals[Array.IndexOf(quantities, GaugeQuantity.DepthAt(period))]
            select (FitTables.Depth(interval.Least)!.Value, FitTables.Depth(interval.Most)!.Value, 100 * settings.Confidence));
        return new StationTable(
            quantities,
            [.. quantities.Select(quantity => ReadingMessages.ColumnOf(source, quantity.Label))],
            [.. placed[true].Select(fit => GaugeOf(fit, quantities)).Where(gauge => gauge.Values.Any(double.IsFinite))],
            new Interval(factors[0], factors[^1]),
            SamplingError);
    }

    /// <summary>The daily factor in a cell, unless that is empty.</summary>
    public static double? FactorIn(Row row, int column) => row.OptionalNumber(column) switch
    {
        < 1 or > 2 => throw row.Error(column, StationTableMessages.NotADailyFactor),
        var factor => factor,
    };

    /// <summary>The gauges that have a quantity, each with its value.</summary>
    public List<(Gauge Gauge, double Value)> ValuesOf(GaugeQuantity quantity)
    {
        int index = Quantities.ToList().IndexOf(quantity);
        return index < 0 ? [] : [.. Gauges.Where(gauge => gauge.Has(index)).Select(gauge => (gauge, gauge.Values[index]))];
    }

    private static double? ValueOf(GaugeFit fit, GaugeQuantity quantity) => quantity.Period is { } period
        ? FitTables.Depth(fit.Fit?.Law.Level(period))
        : FitTables.Round(quantity == GaugeQuantity.R ? fit.R?.Value : fit.TenDayRatio, 4);

    private static Gauge GaugeOf(GaugeFit fit, GaugeQuantity[] quantities)
    {
        var record = fit.Gauge.Record;
        var (latitude, longitude) = (record.Position!.Value.Latitude, record.Position.Value.Longitude);
        var values = quantities.Select(quantity => ValueOf(fit, quantity)).Select(value => value > 0 ? value.Value : double.NaN);
        var position = new Position(Math.Round(latitude, 6), Math.Round(longitude, 6));
        return new Gauge(record.Key, position, fit.Sample.Count, [.. values])
        {
            Name = string.IsNullOrEmpty(record.Name) ? null : record.Name,
            Flags = FitTables.Flags(record),
            Agency = record.Agency,
            FirstYear = record.IsUndated ? null : fit.Gauge.Daily.Keys[0],
            LastYear = record.IsUndated ? null : fit.Gauge.Daily.Keys[^1],
        };
    }
}
