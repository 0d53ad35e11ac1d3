using System.Xml.Linq;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using SkiaSharp;

namespace IdfRaster.Studies.Tests.Charts;

public class ChartTests
{
    private const string Awkward = "Peñón <script>\"a\" & b</script> final";

    [Fact]
    public void Text_stays_text_in_an_svg()
    {
        using var chart = Example();
        var svg = XElement.Parse(chart.ToSvg());
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        string[] texts = [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
        Assert.Contains(Awkward, texts);
        Assert.Contains("Aviso: datos indicativos", texts);
        Assert.Contains("200", texts);
    }

    [Fact]
    public void A_png_shows_each_series_in_its_colour()
    {
        using var folder = new TempFolder();
        using var chart = Example();
        chart.Save(new OutputFile(folder["gráfica.PNG"], overwrite: false, []));
        using var picture = SKBitmap.Decode(File.ReadAllBytes(folder["gráfica.PNG"]));
        Assert.Equal(1800, picture.Width);
        Assert.Contains(SKColor.Parse("#0072B2"), picture.Pixels);
        Assert.Contains(SKColor.Parse("#D55E00"), picture.Pixels);
    }

    [Fact]
    public void Another_kind_of_picture_is_refused()
    {
        using var folder = new TempFolder();
        using var chart = Example();
        var error = Assert.Throws<InputException>(() => chart.Save(new OutputFile(folder["a.jpg"], overwrite: false, [])));
        Assert.Contains(".png or .svg", error.Message);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    private static Chart Example()
    {
        var chart = new Chart(Awkward) { Subtitle = "Control \u0001 \ud800", Footer = "Aviso: datos indicativos", Columns = 2 };
        var curves = chart.AddPanel("Duración (min)", "Intensidad (mm/h)", logX: true, logY: true);
        curves.AddLine([(5, 300), (60, 60), (1440, 4), (2000, 0)], 0, "a <b> & \u0001c", markers: true);
        chart.AddPanel("Tiempo", "Lámina final").AddBars([(0, 5, 2), (5, 10, 7)], 1);
        return chart;
    }
}
