using IdfRaster.Text;

namespace IdfRaster.Frequency.Regional;

/// <summary>The ways to fit gauges, by the names that <c>Setting.Fit</c> takes.</summary>
internal static class FitKinds
{
    private static readonly (string Name, Pooling Value)[] All =
        [("regional", Pooling.Regional), ("at-site", Pooling.None), ("station-year", Pooling.StationYear)];

    public static IEnumerable<string> Choices => All.Select(kind => kind.Name);

    public static string NameOf(Pooling pooling) => All.Single(kind => kind.Value == pooling).Name;

    /// <summary>
    /// The fit that is named. Otherwise it is regional, unless a law is named, which asks for a fit at the site.
    /// </summary>
    /// <param name="name">The fit's, if it was given.</param>
    /// <param name="law">The setting that named a distribution or an estimator, if any did.</param>
    public static Pooling Choose(string? name, Setting? law = null)
    {
        if (name is null)
        {
            return law is null ? Pooling.Regional : Pooling.None;
        }

        var pooling = Names.Choose(name, Setting.Fit, All);
        if (pooling == Pooling.Regional && law is not null)
        {
            throw new InputException(RegionalMessages.OnlyGev(law));
        }

        return pooling;
    }

    public static Message Describe(Pooling pooling) => pooling switch
    {
        Pooling.Regional => RegionalMessages.ByRegion,
        Pooling.StationYear => RegionalMessages.ByStationYears,
        _ => RegionalMessages.AtSite,
    };
}
