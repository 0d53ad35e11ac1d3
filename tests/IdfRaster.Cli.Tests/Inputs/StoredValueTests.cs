using System.Globalization;
using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Answers;
using IdfRaster.Cli.Tests.Reading;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>Signs, missing values, valid ranges and packing, as the CF conventions have them in 2.5.1 and 8.1.</summary>
public sealed class StoredValueTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("both.nc")]
    [InlineData("valid-max.nc")]
    [InlineData("valid-max-lon-lat.nc")]
    public void A_missing_cell_has_no_rain(string file)
    {
        using var files = new Case("netcdf-missing-value");
        const string Point = "point --r 0.4 --durations 1440 --return-periods 10 --at 19.5,-99 --p24";
        files.Run($"{Point} 10={file}").IsRefused("There is no data at 19.5, -99");

        GdalPrograms.Run("gdal_translate -q -a_srs EPSG:4326", files["both.nc"], folder["copy.tif"]);
        Answer.Ask(Point, "10=" + folder["copy.tif"]).IsRefused("There is no data at 19.5, -99");
    }

    /// <summary>Four cells are stored. An attribute has the variable's type, unless an f makes it real.</summary>
    [Theory]
    [InlineData(NcType.Real, "100 120 888.8 777", "_FillValue=-1 missing_value=888.8,777", 100, 120)]
    [InlineData(NcType.LongReal, "100 120 888.8 -1", "_FillValue=-1 missing_value=888.8f", 100, 120)]
    [InlineData(NcType.Real, "100 120 5 110", "valid_min=10", 100, 120)]
    [InlineData(NcType.Real, "100 120.3 120.4 110", "valid_max=120.3", 100, 120.3)]
    [InlineData(NcType.Real, "100.2 120.7 120.9 100.1", "valid_range=100.2,120.7", 100.2, 120.7)]
    [InlineData(NcType.Bits8, "-50 20 0 -128", "_FillValue=-128 add_offset=150f", 100, 170)]
    [InlineData(NcType.Bits8, "-50 20 -99 -128", "missing_value=-99 valid_min=-127 add_offset=150f", 100, 170)]
    [InlineData(NcType.Bits8, "0 20 10 5", "add_offset=150f", 150, 170)]
    [InlineData(NcType.Bits8, "100 200 255 254", "_Unsigned=true _FillValue=255 valid_max=250", 100, 200)]
    [InlineData(NcType.Bits8, "100 200 110 120", "valid_range=0f,255f", 100, 200)]
    [InlineData(NcType.Bits16, "100 40000 65535 65534", "_Unsigned=true _FillValue=-1 valid_range=0,-3", 100, 40000)]
    [InlineData(NcType.Bits16, "10000 40000 50000 20000", "_Unsigned=true missing_value=50000 scale_factor=0.01f", 100, 400)]
    [InlineData(NcType.Bits32, "1e9 3e9 4294967295 2e9", "_Unsigned=true _FillValue=-1 scale_factor=1e-7f", 100, 300)]
    [InlineData(NcType.Bits16, "1000 1200 9001 -1", "valid_range=0,9000 scale_factor=0.1f", 100, 120)]
    [InlineData(NcType.Bits16, "1000 1200 9001 -1", "valid_range=0f,900f scale_factor=0.1f", 100, 120)]
    [InlineData(NcType.Bits16, "1000 1200 32000 -1", "valid_range=0f,30000f scale_factor=0.1f", 100, 120)]
    public void Stored_numbers_become_values_in_either_order_of_the_axes(
        NcType type, string cells, string attributes, double least, double most)
    {
        foreach (string axes in new[] { "lat lon", "lon lat" })
        {
            string file = new ClassicNetCdf().Axis("lat", "degrees_north", 19, 20).Axis("lon", "degrees_east", -100, -99)
                .Variable("pr", axes, type, Numbers(cells, ' '), [.. attributes.Split(' ').Select(text => Parse(text, type))])
                .Save(folder[$"{axes}.nc"]);
            var report = JsonNode.Parse(Answer.Ask("inspect --format json", file).Succeeds().Output)!;
            var values = report["files"]![0]!["content"]!["values"]!;
            Assert.Equal(least, (double)values["least"]!, 1e-4);
            Assert.Equal(most, (double)values["most"]!, 1e-4);
        }
    }

    private static double[] Numbers(string text, char separator) =>
        Array.ConvertAll(text.Split(separator), number => double.Parse(number.TrimEnd('f'), CultureInfo.InvariantCulture));

    private static ClassicNetCdf.Attribute Parse(string attribute, NcType type)
    {
        string[] parts = attribute.Split('=');
        return parts[1] == "true"
            ? ClassicNetCdf.Text(parts[0], parts[1])
            : new(parts[0], parts[1].EndsWith('f') ? NcType.Real : type, Numbers(parts[1], ','));
    }
}
