using System.Globalization;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Tests.Styles;

public sealed class ClassBreaksTests
{
    [Theory]
    [InlineData(23, 68, new double[] { 25, 30, 35, 40, 45, 50, 55, 60, 65 })]
    [InlineData(0.28, 0.68, new[] { 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65 })]
    [InlineData(9, 260, new double[] { 10, 15, 20, 30, 40, 50, 60, 80, 100, 150, 200 })]
    [InlineData(40, 40.001, new double[0])]
    public void Narrow_ranges_get_even_steps_and_wide_ones_widening_steps(double least, double most, double[] breaks) =>
        Assert.Equal(breaks, ClassBreaks.Within(new Interval(least, most)));

    [Fact]
    public void Any_range_gets_a_readable_number_of_round_rising_breaks_inside_it()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 2000; trial++)
        {
            double least = Math.Pow(10, (random.NextDouble() * 5) - 2);
            double most = least * (1.3 + Math.Pow(10, (random.NextDouble() * 5) - 2));
            double[] breaks = ClassBreaks.Within(new Interval(least, most));

            Assert.InRange(breaks.Length, 4, ClassBreaks.MostClasses - 1);
            Assert.All(breaks.Prepend(least).Zip(breaks.Append(most)), pair => Assert.True(pair.First < pair.Second));
            Assert.All(breaks, value => Assert.Equal(double.Parse($"{value:G4}", CultureInfo.CurrentCulture), value));
        }
    }

    [Theory]
    [InlineData(0, 1, 10)]
    [InlineData(25, 2, 30)]
    [InlineData(900, 2, 50)]
    public void Changes_get_breaks_that_mirror_each_other_and_leave_little_blank(double reach, double least, double most)
    {
        double[] breaks = ClassBreaks.AroundZero(reach);

        Assert.Equal((10, least, most), (breaks.Length, breaks[5], breaks[9]));
        Assert.Equal(breaks, breaks.Reverse().Select(value => -value));
    }

    /// <summary>The first starts above 238 exp(-2 x 76 / 238) = 126, so its breaks are 150 to 375, by 25.</summary>
    [Theory]
    [InlineData(103, 381, 238, 76, 11)]
    [InlineData(62.1, 64.8, 63.9, 0.6, 2)]
    public void A_sheets_own_classes_part_a_wide_range_and_do_not_dramatise_a_narrow_one(
        double least, double most, double mean, double deviation, int classesUsed)
    {
        var layer = new ManifestLayer("depth.tif", "depth", 1440, 100, "mm", least, most, mean, deviation, 9);
        var commoner = layer with { ReturnPeriodYr = 2, Min = least / 3, Max = most / 3, Mean = mean / 3 };

        var legend = Theme.Of([layer, commoner], Language.English)[0].WithOwnClasses(Language.English).Legend;
        Assert.Equal(classesUsed, 1 + legend.ClassOf(most) - legend.ClassOf(least));
    }

    [Fact]
    public void A_value_on_a_break_is_in_the_class_below_as_in_qgis()
    {
        var legend = Legend.Of("Depth", "mm", [10, 12.5], new Interval(5, 20), Ramp.Depth);

        Assert.Equal([0, 1, 1, 2], new[] { 10, 10.001, 12.5, 1e9 }.Select(legend.ClassOf));
        Assert.Equal(["≤ 10 mm", "10 – 12.5 mm", "> 12.5 mm"], legend.Classes.Select(legend.FullLabel));
    }
}
