using IdfRaster.Gis.Inputs;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>A faulty value is called by the name under which the user gave it.</summary>
public sealed class RegionKeyTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("r_bound = 'high'", "line 2: r_bound cannot be 'high'")]
    [InlineData("r_bound = 'upper'", "region.toml: r_bound lower, upper and rain need R as ranges")]
    [InlineData("r_blend = 10", "region.toml: r_blend '10' needs a distance")]
    [InlineData("daily_factor = 13", "region.toml: daily_factor multiplies the depths")]
    [InlineData("method = 'chan'", "region.toml: method cannot be 'chan'")]
    [InlineData("cell_size = 30", "region.toml: cell_size '30' needs a size")]
    [InlineData("bbox = [1, 2, 3]", "region.toml: bbox 1;2;3; must be four numbers")]
    [InlineData("bbox = [1, 2, 3, 4]\np24.100 = 50", "region.toml: p24.10=100 is greater than p24.100=50")]
    public void A_regions_value_is_named_by_its_key(string line, string error) => Preview(line).IsRefused(error);

    [Fact]
    public void A_value_that_replaces_the_regions_is_named_by_its_option() =>
        Preview("daily_factor = 1.13", "--daily-factor", "13").IsRefused("error: --daily-factor multiplies");

    [Fact]
    public void A_missing_range_is_still_known_by_its_code()
    {
        var inputs = new Gis.RainfallInputs { Region = Write("r_bound = 'upper'") };
        var error = Assert.Throws<InputException>(() => Gis.Idf.At(inputs, [new Position(20, -100)]));
        Assert.Equal(nameof(ZoneMessages.NoRanges), error.Text.Code);
    }

    private string Write(string line) => folder.Write("region.toml", $"format = 1\n{line}\nr = 0.4\np24.10 = 100\n");

    private ProgramRun Preview(string line, params string[] options) => Tool.Run(["maps", Write(line), "--dry-run", .. options]);
}
