using System.Globalization;
using System.Text;
using IdfRaster.Text;

namespace IdfRaster.Tests.Text;

/// <summary>The short cuts that long tables take, against .NET's own text or the long way round.</summary>
public class QuickTextTests
{
    [Fact]
    public void Numbers_have_the_digits_that_the_runtime_gives_them()
    {
        byte[] text = new byte[NumberText.MostBytes];
        foreach (double value in Numbers())
        {
            string written = Encoding.UTF8.GetString(text, 0, NumberText.Write(value, text));
            Assert.Equal(value.ToString(CultureInfo.InvariantCulture), written);
            Assert.Equal(value.ToString("F1", CultureInfo.InvariantCulture), NumberText.Fixed(value, 1));
        }
    }

    [Theory]
    [InlineData("99.125", "lon", 99.125)]
    [InlineData("-99.125", "lon", -99.125)]
    [InlineData("99.125", "Longitud W", -99.125)]
    [InlineData("-099", "Longitud W", -99)]
    public void A_plain_angle_reads_as_it_does_with_a_degree_sign(string text, string heading, double expected)
    {
        Assert.Equal(expected, Degrees.Longitude(text, heading));
        Assert.Equal(expected, Degrees.Longitude(text + "°", heading));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(10)]
    [InlineData(11)]
    [InlineData(2000)]
    public void An_excerpt_reads_as_its_whole_list(int count)
    {
        Message[] all = [.. Enumerable.Range(0, count).Select(index => Message.Verbatim($"s{index}"))];
        static Message Listing(IEnumerable<Message> items) => new($"{items:5}", $"{items}");

        Assert.Equal(Listing(all).Spanish, Listing(new Excerpt(all)).Spanish);
        Assert.Equal(Listing(all).English, Listing(new Excerpt(all)).English);
    }

    private static IEnumerable<double> Numbers()
    {
        double[] edges = [0, -0.0, 0.0001, 0.00001, 0.05, 0.25, 9.95, 999_999.96, 1e10, 1e15, double.MinValue, double.NaN];
        var random = new Random(1);
        var drawn = Enumerable.Range(0, 10_000).Select(_ => Math.Pow(10, (18 * random.NextDouble()) - 6));
        return edges.Concat(drawn.SelectMany(value => new[] { value, -value, Math.Round(value, 4), Math.Round(value, 2) }));
    }
}
