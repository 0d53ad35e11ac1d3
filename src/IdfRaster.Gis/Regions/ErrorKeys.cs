using IdfRaster.Text;

namespace IdfRaster.Gis.Regions;

/// <summary>The keys of a region.toml that state its inputs' errors.</summary>
internal static class ErrorKeys
{
    public const string Daily = "p24_error";
    public const string Sampling = "p24_sampling_error";
    public const string Nugget = "p24_nugget";
    public const string R = "r_error";
    public const string Correlation = "r_error_correlation";

    public static IReadOnlyList<string> All { get; } = [Daily, Sampling, Nugget, R, Correlation];

    public static bool Has(string key) => All.Contains(key.Split('.')[0]);

    /// <summary>The errors with one more key, such as <c>r_error</c> or <c>p24_error.10</c>.</summary>
    /// <param name="errors">Those read so far.</param>
    /// <param name="key">One that this class <see cref="Has"/>.</param>
    /// <param name="value">Its text.</param>
    /// <param name="resolve">Makes a path absolute.</param>
    public static StatedErrors Add(StatedErrors errors, string key, string value, Func<string, string> resolve)
    {
        string[] parts = key.Split('.', 2);
        var name = Message.Verbatim(key);
        if (parts is [R or Correlation, _])
        {
            throw new InputException(RegionMessages.UnknownKey(key, null));
        }

        if (key == Correlation)
        {
            double correlation = NumberText.Parse(value, name);
            return Math.Abs(correlation) <= 1
                ? errors with { Correlation = correlation }
                : throw new InputException(RegionMessages.NotACorrelation(name, value));
        }

        var error = new StatedError(value, parts is [_, string years] ? ReturnPeriod.Parse(years) : null);
        if (error.IsGrid && parts[0] != Nugget)
        {
            error = error with { Text = resolve(value) };
        }
        else
        {
            error.Share(name);
        }

        return parts[0] switch
        {
            Daily => errors with { Daily = [.. errors.Daily, error] },
            Sampling => errors with { Sampling = [.. errors.Sampling, error] },
            Nugget => errors with { Nugget = [.. errors.Nugget, error] },
            _ => errors with { R = error },
        };
    }
}
