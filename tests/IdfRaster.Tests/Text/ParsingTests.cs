using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Tests.Text;

public class ParsingTests
{
    [Theory]
    [InlineData("0.46", 0.46, 0.46, 0.46)]
    [InlineData(" 0,46 ", 0.46, 0.46, 0.46)]
    [InlineData("46 %", 0.46, 0.46, 0.46)]
    [InlineData("R=.46", 0.46, 0.46, 0.46)]
    [InlineData("0.37-0.55", 0.37, 0.46, 0.55)]
    [InlineData("0,37 – 0,55", 0.37, 0.46, 0.55)]
    [InlineData("de 0.37 a 0.55", 0.37, 0.46, 0.55)]
    [InlineData("37-55%", 0.37, 0.46, 0.55)]
    [InlineData("0.37 < R ≤ 0.55", 0.37, 0.46, 0.55)]
    [InlineData(">0.55", 0.55, 0.675, 0.80)]
    [InlineData("Mayor a 0.55", 0.55, 0.675, 0.80)]
    [InlineData("R < 0.37", 0.20, 0.285, 0.37)]
    [InlineData("0 - 0.37", 0.20, 0.285, 0.37)]
    [InlineData("BAJA", 0.20, 0.285, 0.37)]
    [InlineData("low", 0.20, 0.285, 0.37)]
    [InlineData("Intermedio", 0.37, 0.46, 0.55)]
    [InlineData("Medium", 0.37, 0.46, 0.55)]
    [InlineData("Convectividad alta", 0.55, 0.675, 0.80)]
    [InlineData("HIGH", 0.55, 0.675, 0.80)]
    [InlineData("Alta (R > 0.6)", 0.60, 0.70, 0.80)]
    public void R_is_read_as_people_write_it(string text, double lower, double mid, double upper)
    {
        var range = ConvectivityRange.Parse(text)!.Value;
        Assert.Equal([lower, mid, upper], new[] { range.Lower, range.Mid, range.Upper }.Select(value => Math.Round(value, 9)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("46")]
    [InlineData("0")]
    [InlineData("-0.4")]
    [InlineData("-9999")]
    [InlineData("sin datos")]
    [InlineData("Baja California")]
    [InlineData("muy alta")]
    [InlineData("0.4.6")]
    [InlineData("0.3-55")]
    public void Other_text_is_no_R(string text) => Assert.Null(ConvectivityRange.Parse(text));

    [Theory]
    [InlineData("-99.1325", -99.1325)]
    [InlineData("-9.91325E+01", -99.1325)]
    [InlineData("−99,1325", -99.1325)]
    [InlineData("99.1325° W", -99.1325)]
    [InlineData("99°07'57\"O", -99.1325)]
    [InlineData("99º 07′ 57″ oeste", -99.1325)]
    [InlineData("W 99 07 57", -99.1325)]
    [InlineData("-99:07:57", -99.1325)]
    [InlineData("99d07m57s", 99.1325)]
    [InlineData("99°07.95'E", 99.1325)]
    [InlineData("-0°30'", -0.5)]
    [InlineData("99°70'", null)]
    [InlineData("99.5°30'", null)]
    [InlineData("19°25'N", null)]
    [InlineData("-99 E", null)]
    [InlineData("", null)]
    public void Longitudes_are_read_in_every_usual_form(string text, double? degrees) =>
        Assert.Equal(degrees, Degrees.Longitude(text) is { } read ? Math.Round(read, 9) : null);

    [Theory]
    [InlineData("19d25m30s", 19.425)]
    [InlineData("19°25'30\"S", -19.425)]
    [InlineData("19 25 30 S", -19.425)]
    public void A_final_s_is_south_unless_it_marks_seconds(string text, double degrees) =>
        Assert.Equal(degrees, Degrees.Latitude(text)!.Value, 1e-9);

    [Theory]
    [InlineData("30", 30)]
    [InlineData("30 min", 30)]
    [InlineData("1,5h", 90)]
    [InlineData("0.1h", 6)]
    [InlineData("1 día", 1440)]
    public void Durations_have_units(string text, double minutes) => Assert.Equal(minutes, Duration.Parse(text).Minutes);

    [Theory]
    [InlineData("2.33")]
    [InlineData("T2p33")]
    [InlineData("Tr 2,33 años")]
    public void A_return_period_has_one_label(string text) => Assert.Equal("T2p33", ReturnPeriod.Parse(text).Label);

    [Fact]
    public void A_comma_that_could_mark_thousands_is_refused()
    {
        Assert.Contains(
            "thousands or decimals", Assert.Throws<InputException>(() => NumberText.Parse("2,122", Setting.Durations)).Message);
        Assert.Equal(0.285, NumberText.Parse("0,285", Setting.Durations));
    }

    [Fact]
    public void A_thousands_comma_in_a_list_does_not_make_two_items() =>
        Assert.Throws<InputException>(() => ListText.Parse("100,1,000", Setting.ReturnPeriods, ReturnPeriod.Parse));

    [Fact]
    public void Names_match_without_case_or_accents_however_they_are_composed() =>
        Assert.True(Names.Match(" MICHOACA\u0301N  de Ocampo", "michoacán de ocampo"));
}
