using IdfRaster.Arithmetic;
using IdfRaster.Methods;

namespace IdfRaster.Tests.Methods;

/// <summary>The papers' printed tables.</summary>
public class PaperTests
{
    private static readonly Place Puebla = new("chen-bell")
    {
        P24 = [(2, 53.759), (10, 112.384), (100, 185.508)],
        Elevation = 2122,
        Extrapolate = true,
    };

    [Fact]
    public void Puebla_has_Condes_intermediate_values()
    {
        var rain = Puebla.Curves.Rain;
        var (a, b, c) = ChenCoefficients.Conde.At(rain.R);
        Assert.Equal(0.691, rain.R.Value, 0.0005);
        Assert.Equal(37.157, rain.P60(ReturnPeriod.FromYears(2)).Value, 0.0005);
        Assert.Equal(1.651, rain.Growth.Value, 0.0005);
        Assert.Equal(58.353, Puebla.Depth(60, 10), 0.001);
        Assert.Equal(46.091, a.Value, 0.0005);
        Assert.Equal(11.742, b.Value, 0.0005);
        Assert.Equal(0.903, c.Value, 0.0005);
    }

    [Fact]
    public void Puebla_by_Bell_matches_to_the_printed_decimals() =>
        Assert.All(Repository.Reference("puebla-intensities.csv"), row =>
            Assert.Equal(row["bell_mm_h"], (Puebla with { Method = "bell-2yr" })
                .Intensity(row["duration_min"], row["return_period_yr"]), 0.006));

    [Fact]
    public void Puebla_by_Chen_matches_to_the_printed_decimals_from_the_papers_rounded_values()
    {
        var rounded = new Place("chen", R: 0.5)
        {
            P24 = [(10, 2 * 58.353), (100, 2 * 58.353 * 1.651)],
            Coefficients = new CoefficientTable("puebla", [new(0.5, 46.091, 11.742, 0.903)]),
        };
        Assert.All(Repository.Reference("puebla-intensities.csv"), row =>
            Assert.Equal(row["chen_mm_h"], rounded.Intensity(row["duration_min"], row["return_period_yr"]), 0.006));
    }

    [Fact]
    public void Puebla_by_Chen_is_within_the_rounding_of_its_coefficients()
    {
        // chen-bell takes Chen's branch at 10 years only beyond 120 minutes. The paper prints 2 decimals.
        var rows = Repository.Reference("puebla-intensities.csv")
            .Where(row => row["return_period_yr"] > 10 || row["duration_min"] > 120);
        Assert.All(rows, row => Assert.Equal(
            row["chen_mm_h"], Puebla.Intensity(row["duration_min"], row["return_period_yr"]),
            (0.0015 * row["chen_mm_h"]) + 0.005));
    }

    [Fact]
    public void Guadalajara_follows_the_ratio_table() => Assert.All(Repository.Reference("guadalajara-idf.csv"), row =>
    {
        // The paper worked from unrounded 24-hour depths, and prints 50.41 with two decimals only.
        var place = new Place("ratio-table", R: 0.6) { P24 = [(row["return_period_yr"], row["p24_mm"])] };
        double depth = place.Depth(row["duration_min"], row["return_period_yr"]);
        Assert.Equal(row["depth_mm"], depth, 0.015);
        Assert.Equal(row["intensity_mm_h"], depth * 60 / row["duration_min"], 0.005 + (2e-4 * row["intensity_mm_h"]));
    });

    [Fact]
    public void Tampico_follows_from_its_10_and_100_year_depths()
    {
        // The two given depths are rounded to 0.005, and reaching 2 years multiplies that by 2.6.
        var tampico = new Place { P24 = [(10, 182.71), (100, 271.67)] };
        Assert.All(Repository.Reference("tampico-p24.csv"), row =>
            Assert.Equal(row["p24_mm"], tampico.Depth(1440, row["return_period_yr"]), 0.018));
    }

    [Fact]
    public void The_ratio_table_returns_its_own_entries() => Assert.All(Ratios(), entry =>
        Assert.Equal(entry.Ratio, new Place("ratio-table", entry.R).Depth(entry.Minutes, 10) / (100 * entry.R), 1e-12));

    [Fact]
    public void Campos_gives_Chens_own_coefficients_at_R_040()
    {
        var (a, b, c) = ChenCoefficients.Campos.At<Scalar>(0.40);
        Assert.Equal(22.57, a.Value, 0.005);
        Assert.Equal(7.48, b.Value, 0.005);
        Assert.Equal(0.738, c.Value, 0.0005);
    }

    [Theory]
    [InlineData(0.285, 8.155, 15.199, 28.5, 58.436, 100)]
    [InlineData(0.675, 20.139, 40.604, 67.5, 88.965, 100)]
    public void The_anchored_method_has_its_check_values(
        double r, double at5, double at15, double at60, double at360, double at1440) =>
        Assert.Equal([at5, at15, at60, at360, at1440], new[] { 5, 15, 60, 360, 1440 }.Select(
            d => Math.Round(new Place(R: r).Depth(d, 10), 3)));

    private static IEnumerable<(double R, double Minutes, double Ratio)> Ratios() =>
        Repository.Reference("duration-ratios.csv").SelectMany(row => row.Where(cell => cell.Key[0] == 'r').Select(cell =>
            (double.Parse(cell.Key[1..], System.Globalization.CultureInfo.InvariantCulture), row["duration_min"], cell.Value)));
}
