using System.Globalization;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Surfaces;
using IdfRaster.Testing;
using IdfRaster.Text;

namespace IdfRaster.Validation;

/// <summary>
/// A fair trial of a background. The bundled grid holds the very gauges that would test it, so here one is kriged from the
/// modelled gauges alone, and tried on the fitted ones.
/// </summary>
internal static class BackgroundFigures
{
    /// <summary>A modelled gauge nearer than this, in km, may be a fitted one under another key.</summary>
    private const double SameGauge = 3;

    private const double FarOff = 0.4;

    public static string Text()
    {
        var table = new PrintedTable("no gauge within", "gauges alone", "with the background");
        foreach (var (kilometres, alone, guided) in Errors())
        {
            table.Add(kilometres == 0 ? "Any distance" : $"{kilometres} km", Describe(alone), Describe(guided));
        }

        return Markdown.Table("Mean absolute error of the 10-year depth, and in brackets the share over 40 % off (%):", table);
    }

    /// <summary>
    /// Each fitted gauge's error, as a share of its depth, when it is estimated from those beyond some distance.
    /// </summary>
    public static IEnumerable<(int Kilometres, double[] Alone, double[] Guided)> Errors()
    {
        // station, state, lat, lon, years, basis, T2, T5, T10, and more.
        var byBasis = File.ReadLines(Repository.Outside("mexico-station-return-levels.csv")).Skip(1)
            .Select(line => line.Split(',')).ToLookup(cells => cells[5] == "fitted", GaugeOf);
        NetworkGauge[] fitted = [.. byBasis[true]];
        bool IsApart(NetworkGauge modelled) => fitted.All(gauge => Distance(gauge, modelled) > SameGauge);

        var pattern = Kriging.Fit(new GaugeNetwork([.. byBasis[false].Where(IsApart)]), default);
        var levels = fitted.Select(gauge => gauge.Point).Distinct()
            .ToDictionary(point => point.Place, point => pattern.At([point]).Logs[0][0]);
        double Background(EarthPoint place) => levels[place];

        var network = new GaugeNetwork(fitted);
        var ofDepths = Kriging.Fit(network, default).Variogram;
        var ofRatios = Kriging.Fit(BackgroundSurface.RatiosTo(Background, network), default).Variogram;
        (double Alone, double Guided) ErrorsAt(NetworkGauge hidden, double kilometres)
        {
            var others = new GaugeNetwork([.. fitted.Where(gauge => Distance(gauge, hidden) > kilometres)]);
            var alone = new Kriging(others, ofDepths, []);
            var ratios = new Kriging(BackgroundSurface.RatiosTo(Background, others), ofRatios, []);
            double ErrorOf(GaugeSurface surface) => Math.Abs((surface.At([hidden.Point]).Value(0, 0) / hidden.Values[0]) - 1);
            return (ErrorOf(alone), ErrorOf(new BackgroundSurface(alone, ratios, Background)));
        }

        foreach (int kilometres in new[] { 0, 50, 100 })
        {
            var errors = Array.ConvertAll(fitted, gauge => ErrorsAt(gauge, Math.Max(kilometres, GaugeNetwork.SamePlace)));
            yield return (kilometres, [.. errors.Select(error => error.Alone)], [.. errors.Select(error => error.Guided)]);
        }
    }

    private static NetworkGauge GaugeOf(string[] cells)
    {
        double Number(int cell) => double.Parse(cells[cell], CultureInfo.InvariantCulture);
        return new NetworkGauge(new SurfacePoint(EarthPoint.Of(Number(2), Number(3))), [Number(8)]);
    }

    private static double Distance(NetworkGauge first, NetworkGauge second) => first.Point.Place.DistanceTo(second.Point.Place);

    private static string Describe(double[] errors) =>
        $"{NumberText.Fixed(100 * errors.Average(), 1)} "
        + $"({NumberText.Fixed(errors.Average(error => error > FarOff ? 100 : 0), 0)})";
}
