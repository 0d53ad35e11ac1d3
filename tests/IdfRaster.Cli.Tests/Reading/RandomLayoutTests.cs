using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;
using Facts = System.Collections.Generic.IEnumerable<(string Name, double Value)>;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>A known table, written in a random mix of forms, comes back as it was or is refused. Most come back.</summary>
public sealed class RandomLayoutTests : IDisposable
{
    private const int Trials = 80;

    private readonly TempFolder folder = new();

    private static TableOpener Opener => new(new TableSettings(), JobContext.Quiet());

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Annual_maxima() => Check(tables => tables.Maxima(), path =>
        from record in Records(path)
        from year in record.Maxima
        where GaugeRecord.IsPossible(year.Depth)
        select ($"{Keys.Fold(record.Key)} {year.Year}", year.Depth));

    [Fact]
    public void Daily_records() => Check(tables => tables.Days(), path =>
        from record in Records(path)
        from month in record.Months
        from fact in new[] { ("days", month.Days), ("greatest", month.Greatest), ("total", month.Total) }
        select ($"{Keys.Fold(record.Key)} {month.Year}-{month.Month:00} {fact.Item1}", fact.Item2));

    [Fact]
    public void Station_tables() => Check(tables => tables.Stations(), path =>
    {
        var table = StationTable.Read(path, Opener);
        return table.Gauges.SelectMany(gauge => Placed(gauge.Key, gauge.Position).Concat(
            table.Quantities.Zip(gauge.Values, (quantity, depth) => ($"{Keys.Fold(gauge.Key)} {quantity.Label}", depth))));
    });

    [Fact]
    public void Sites() => Check(
        tables => tables.Sites(),
        path => Site.ReadAll(path, Opener).SelectMany(site => Placed(site.Name!, site.Position!.Value)));

    [Fact]
    public void Depth_tables() => Check(tables => tables.Depths(), path =>
        from site in DepthTable.Read(path, Opener)
        from depth in site.Depths
        select ($"{depth.Key.Duration} T{depth.Key.Period.Years}", depth.Value));

    [Fact]
    public void Daily_flows() => Check(tables => tables.Flows(), ofFlows: true, read: path =>
        from gauge in FlowTables.ReadDaily(path, Opener).Gauges
        from flow in gauge.Value
        select ($"{Keys.Fold(gauge.Key)} {flow.Key:O}", flow.Value));

    private static List<GaugeRecord> Records(string path) =>
        GaugeFormats.Read(path, new ReadingOptions(), Opener, new WarningLog(), default).Records;

    private static Facts Placed(string key, Position position) =>
        [($"{Keys.Fold(key)} lat", position.Latitude), ($"{Keys.Fold(key)} lon", position.Longitude)];

    private static List<string> Listed(Facts facts) =>
        [.. facts.Select(fact => $"{fact.Name} = {fact.Value + 1e-4:0.000}").Order(StringComparer.Ordinal)];

    private void Check(Func<KnownTables, Draft> draw, Func<string, Facts> read, bool ofFlows = false)
    {
        var refusals = new List<string>();
        for (int seed = 0; seed < Trials; seed++)
        {
            var habits = new Habits(new Random(seed), ofFlows);
            var draft = draw(new KnownTables(habits));
            var (path, shown) = Save(new RandomLayout(draft, habits).Lay(), habits);
            try
            {
                var expected = Listed(draft.Facts.Select(fact => (fact.Key, fact.Value)));
                var actual = Listed(read(path));
                Assert.True(
                    expected.SequenceEqual(actual),
                    $"Seed {seed} lost {expected.Except(actual).FirstOrDefault()} and gave "
                    + $"{actual.Except(expected).FirstOrDefault()} from {Path.GetFileName(path)}:\n{shown}");
            }
            catch (InputException refusal)
            {
                refusals.Add($"Seed {seed}: {refusal.Message}");
            }
        }

        Assert.True(refusals.Count <= Trials / 5, $"{refusals.Count} were refused:\n{string.Join('\n', refusals)}");
    }

    private (string Path, string Shown) Save(TypedSheet sheet, Habits habits)
    {
        char mark = habits.Any('.', ',');
        switch (habits.Any("xlsx", "xlsx", ",", ";", "\t", "|", "blanks"))
        {
            case "xlsx":
                sheet.SaveWorkbook(folder["t.xlsx"]);
                return (folder["t.xlsx"], sheet.Separated('|', '.'));
            case var separator:
                string text = separator == "blanks" ? sheet.Aligned(mark) : sheet.Separated(separator[0], mark);
                return (folder.Write("t.txt", text), text);
        }
    }
}
