using IdfRaster.Text;

namespace IdfRaster.Tests.Text;

/// <summary>The angles of long tables, and the lists that their warnings give.</summary>
public class LongTableTextTests
{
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
    [InlineData(1, "s0", "s0")]
    [InlineData(5, "s0, s1, s2, s3, s4", "s0, s1, s2, s3, s4")]
    [InlineData(10, "s0, s1, s2, s3, s4 and 5 more", "s0, s1, s2, s3, s4, s5, s6, s7, s8, s9")]
    [InlineData(11, "s0, s1, s2, s3, s4 and 6 more", "s0, s1, s2, s3, s4, s5, s6, s7, s8, s9 and 1 more")]
    [InlineData(200, "s0, s1, s2, s3, s4 and 195 more", "s0, s1, s2, s3, s4, s5, s6, s7, s8, s9 and 190 more")]
    public void A_list_shows_its_first_items_and_counts_the_rest(int count, string five, string usual)
    {
        var items = Enumerable.Range(0, count).Select(index => Message.Verbatim($"s{index}"));

        Assert.Equal(five, new Message($"{items:5}", $"{items:5}").English);
        Assert.Equal(usual, new Message($"{items}", $"{items}").English);
    }
}
