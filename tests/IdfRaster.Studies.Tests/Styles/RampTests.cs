using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Tests.Styles;

public sealed class RampTests
{
    /// <summary>
    /// Normal sight, protanopia, deuteranopia and tritanopia, on linear RGB (Machado, Oliveira and Fernandes, 2009).
    /// </summary>
    private static readonly double[][] Sights =
    [
        [1, 0, 0, 0, 1, 0, 0, 0, 1],
        [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
        [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881],
        [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900],
    ];

    [Theory]
    [InlineData("depth")]
    [InlineData("intensity")]
    [InlineData("convectivity")]
    public void Each_class_is_visibly_darker_than_the_last_for_every_kind_of_sight(string quantity)
    {
        foreach (double[] sight in Sights)
        {
            double[] lightness = [.. Enumerable.Range(0, ClassBreaks.MostClasses)
                .Select(index => Lightness(Seen(Ramp.For(quantity).At(index, ClassBreaks.MostClasses), sight)))];
            Assert.All(lightness.Zip(lightness.Skip(1)), pair => Assert.True(pair.First - pair.Second > 2, $"{pair}"));
        }
    }

    [Fact]
    public void Less_rain_and_more_rain_differ_in_blue_for_those_who_confuse_red_and_green()
    {
        foreach (double[] sight in Sights[1..3])
        {
            double Blueness(int index) => Seen(Ramp.Change.At(index, 9), sight) is var seen ? seen[2] / seen[1] : 0;
            Assert.All([0, 1, 2, 3], index => Assert.True(Blueness(8 - index) > 1.3 * Blueness(index)));
        }
    }

    private static double[] Seen(Colour colour, double[] sight)
    {
        double[] linear = [.. new[] { colour.Red, colour.Green, colour.Blue }
            .Select(channel => channel <= 10 ? channel / 3294.6 : Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4))];
        return [.. sight.Chunk(3).Select(row => Math.Clamp(row.Zip(linear, (weight, channel) => weight * channel).Sum(), 0, 1))];
    }

    /// <summary>CIE L*.</summary>
    private static double Lightness(double[] rgb) =>
        (116 * Math.Cbrt((0.2126 * rgb[0]) + (0.7152 * rgb[1]) + (0.0722 * rgb[2]))) - 16;
}
