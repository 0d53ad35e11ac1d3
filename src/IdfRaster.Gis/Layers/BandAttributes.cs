using System.Globalization;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>A band's place along a dimension besides the map's two, with what the file says of that dimension.</summary>
/// <param name="Names">Its own, and then any longer ones.</param>
/// <param name="Units">Empty where it states none.</param>
/// <param name="Value">The band's coordinate.</param>
/// <param name="Coordinates">Those of all the bands. There are none where the file only counts them.</param>
internal sealed record BandDimension(string[] Names, string Units, double Value, double[] Coordinates)
{
    public bool Is(Role role) => Names.Any(name => name.Length > 0 && role.Rank(Words.Of(name)) is not null);
}

/// <summary>A NetCDF's attributes, as GDAL lists them among the metadata. A GeoTIFF that was made from one keeps them.</summary>
internal static class BandAttributes
{
    private const string DimensionPrefix = "NETCDF_DIM_";

    /// <summary>The numbers of an attribute, such as <c>900</c> or <c>{0,900}</c>.</summary>
    public static double[] Numbers(this Dictionary<string, string> metadata, string name)
    {
        var numbers = new List<double>();
        foreach (string item in metadata.GetValueOrDefault(name, "").Trim('{', '}').Split(','))
        {
            if (double.TryParse(item, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            {
                numbers.Add(number);
            }
        }

        return [.. numbers];
    }

    public static List<BandDimension> Dimensions(Dataset dataset, Band band)
    {
        var ofBand = band.Metadata;
        var dimensions = new List<BandDimension>();
        foreach (string key in ofBand.Keys.Where(key => key.StartsWith(DimensionPrefix, StringComparison.Ordinal)))
        {
            var ofFile = dataset.Metadata();
            string name = key[DimensionPrefix.Length..];
            string[] names = [name, Attribute(ofFile, name, "standard_name"), Attribute(ofFile, name, "long_name")];
            double value = ofBand.Numbers(key).FirstOrDefault(double.NaN);
            dimensions.Add(new BandDimension(names, Attribute(ofFile, name, "units"), value, ofFile.Numbers(key + "_VALUES")));
        }

        return dimensions;
    }

    /// <summary>Where another band of the same variable lies along a dimension.</summary>
    public static double CoordinateOf(Band band, BandDimension dimension) =>
        band.Metadata.Numbers(DimensionPrefix + dimension.Names[0]).FirstOrDefault(double.NaN);

    /// <summary>In a file with groups, a variable's name has its path before it.</summary>
    private static string Attribute(Dictionary<string, string> ofFile, string variable, string name) =>
        ofFile.FirstOrDefault(item => item.Key.Split('/')[^1] == $"{variable}#{name}").Value ?? "";
}
