using IdfRaster.Flows;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Flows;

/// <summary>Joins a table of factors, a column for each gauge, with a table of basin traits, a row for each.</summary>
internal static class BasinTables
{
    /// <summary>The name under which a model keeps the basins' area, whatever the table called it.</summary>
    public const string AreaTrait = "area_km2";

    /// <summary>What our own tables of factors call their durations.</summary>
    public const string DaysHeading = "duration_days";

    private const double MinutesInDay = 1440;

    private static readonly Role Factor = new("factor", FlowTableMessages.FactorRole, "");
    private static readonly Role Trait = new("trait", FlowTableMessages.TraitRole, "");

    private static readonly TableShape FactorShape =
        new(header => header.Has(Role.DurationDays) && header.Names.Count > 1, FlowTableMessages.FactorHeadings);

    private static readonly TableShape BasinShape =
        new(header => (header.Has(Role.Key) || header.Has(Role.Name)) && header.Names.Count > 1, FlowTableMessages.BasinHeadings);

    public static List<GaugedBasin> Read(string factorsPath, string basinsPath, TableOpener tables)
    {
        var gauges = ReadFactors(factorsPath, tables);
        var traits = ReadTraits(basinsPath, tables);
        string[] alone = [.. gauges.Keys.Where(gauge => !traits.ContainsKey(gauge)).Select(gauge => $"'{gauge}'")];
        tables.Warnings.Add(
            "gauge-unpaired", FlowTableMessages.GaugesWithoutBasin(basinsPath, alone.Length, alone), alone.Length);
        return [.. gauges.Where(gauge => traits.ContainsKey(gauge.Key))
            .Select(gauge => new GaugedBasin(gauge.Key, gauge.Value, traits[gauge.Key]))];
    }

    /// <summary>Each gauge's factors, in the order of the columns.</summary>
    public static OrderedDictionary<string, List<(double Days, double Factor)>> ReadFactors(string path, TableOpener tables) =>
        tables.Read(path, FactorShape, FactorsIn);

    /// <summary>Each basin's traits, under its key and, where no other basin has it, under its name.</summary>
    public static Dictionary<string, Dictionary<string, double>> ReadTraits(string path, TableOpener tables) =>
        tables.Read(path, BasinShape, TraitsIn);

    /// <summary>The name that a model has for a trait that the user named by any of its headings.</summary>
    public static string TraitName(string heading) => new Heading(heading).Is(Role.Area) ? AreaTrait : heading;

    /// <summary>As <see cref="TraitName"/>, for a trait that comes with a value: hectares must not pass for km².</summary>
    public static string TraitOfValue(string heading) =>
        IsInSquareKilometres(new Heading(heading)) ? TraitName(heading) : heading;

    private static bool IsInSquareKilometres(Heading heading) => heading.Unit is null or { Kind: UnitKind.Area, Factor: 1 };

    private static OrderedDictionary<string, List<(double Days, double Factor)>> FactorsIn(Table table)
    {
        int days = table.Require(Role.DurationDays);
        var gauges = new OrderedDictionary<string, List<(double Days, double Factor)>>(Keys.Comparer);
        foreach (int column in table.Free.Where(column => !table.Header[column].IsSummary && table.HoldsNumbers(column)).ToList())
        {
            string gauge = Keys.Unformatted(table.Header[column].Label);
            table.Use(column, Factor);
            if (!gauges.TryAdd(gauge, FactorsOf(table, days, column)))
            {
                throw new InputException(FlowTableMessages.GaugeRepeated(table.Source, gauge));
            }
        }

        return gauges;
    }

    private static List<(double Days, double Factor)> FactorsOf(Table table, int daysColumn, int column)
    {
        double minutesPerUnit = table.Header[daysColumn].MinutesPerUnit ?? MinutesInDay;
        var factors = new Dictionary<double, double>();
        foreach (var row in table.Rows)
        {
            if (row.OptionalNumber(column) is not { } factor || MissingValues.IsNines(factor))
            {
                continue;
            }

            if (factor is not (> 0 and <= 1))
            {
                throw row.Error(column, FlowTableMessages.NotAFactor);
            }

            double days = row.Number(daysColumn) * minutesPerUnit / MinutesInDay;
            if (days < 1 || !factors.TryAdd(days, factor))
            {
                throw row.Error(daysColumn, FlowTableMessages.BadDuration);
            }
        }

        return [.. factors.Select(factor => (factor.Key, factor.Value))];
    }

    private static Dictionary<string, Dictionary<string, double>> TraitsIn(Table table)
    {
        var (key, name) = KeyColumns.Claim(table);
        int keys = key ?? table.Require(Role.Key);
        var columns = ClaimTraits(table);
        string[] partial =
            [.. columns.Where(trait => table.Rows.Any(row => trait.Read(row) is null)).Select(trait => trait.Name)];
        table.Warnings.Add("trait-incomplete", FlowTableMessages.TraitsIncomplete(partial), partial.Length);

        var basins = new Dictionary<string, Dictionary<string, double>>(Keys.Comparer);
        foreach (var row in table.Rows)
        {
            var traits = columns.Where(trait => trait.Read(row) is not null).DistinctBy(trait => trait.Name)
                .ToDictionary(trait => trait.Name, trait => trait.Read(row)!.Value);
            if (!basins.TryAdd(row.Text(keys), traits))
            {
                throw row.Error(keys, FlowTableMessages.BasinRepeated);
            }
        }

        if (name is { } names)
        {
            foreach (var named in table.Rows.GroupBy(row => row.Text(names), Keys.Comparer).Where(named => named.Count() == 1))
            {
                basins.TryAdd(named.Key, basins[named.Single().Text(keys)]);
            }
        }

        return basins;
    }

    /// <summary>A column of names is no trait. One that mixes numbers and text is an error when it is read.</summary>
    private static List<TraitColumn> ClaimTraits(Table table)
    {
        var header = table.Header;
        var traits = new List<TraitColumn>();
        if ((table.Claim(Role.Area, column => IsInSquareKilometres(header[column])) ?? table.Claim(Role.Area)) is { } area)
        {
            var areas = new MeasuredCells(table, area, Role.Area);
            traits.Add(new TraitColumn(area, AreaTrait, row => AreaIn(row, areas)));
        }

        foreach (int column in table.Free.Where(column => !header[column].IsBlank && table.HoldsNumbers(column)).ToList())
        {
            table.Use(column, Trait);
            traits.Add(new TraitColumn(column, header.Names[column], row => ValueIn(row, column)));
        }

        return [.. traits.OrderBy(trait => trait.Column)];
    }

    private static double? AreaIn(Row row, MeasuredCells areas) =>
        ValueIn(row, areas.Column) is > 0 and double area ? MeasuredCells.Convert(area, areas.UnitOf(row)) : null;

    /// <summary>A trait may be anything, such as a longitude of -99, so only the longer codes are taken as missing.</summary>
    private static double? ValueIn(Row row, int column)
    {
        double? value = row.OptionalNumber(column);
        return value is <= -999 or >= 9999 && MissingValues.IsNines(value.Value) ? null : value;
    }

    private sealed record TraitColumn(int Column, string Name, Func<Row, double?> Read);
}
