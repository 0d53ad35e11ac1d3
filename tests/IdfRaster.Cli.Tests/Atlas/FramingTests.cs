using IdfRaster.Gis;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>What a sheet frames, and what it shows around the mapped area.</summary>
public sealed class FramingTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Socorro, the largest of the Revillagigedo Islands, is at 18.8 N, 111 W.</summary>
    [Theory]
    [InlineData("EPSG:4326", "0.02deg")]
    [InlineData("EPSG:6372", "2km")]
    public void Colima_fills_its_sheet_among_its_neighbours_and_says_that_its_islands_are_outside(string crs, string cell)
    {
        var map = new MapBase(Plan(["mexico", "--where", "name=Colima", "--crs", crs, "--cell-size", cell]));

        var manzanillo = map.View.FromDegrees(-104.32, 19.05);
        var capital = map.View.FromDegrees(-103.72, 19.24);
        Assert.InRange(capital.X - manzanillo.X, 0.3 * map.View.Frame.Width, map.View.Frame.Width);
        Assert.Matches(@"Outside the frame: 3 far islands.*near 18\.8, -111", map.Layout.GridDescription.English);
        Assert.Equal(["Jalisco", "Michoacán"], map.Neighbours.Names.Order());
        AssertHidesNothing(map);
    }

    [Fact]
    public void The_nation_is_framed_whole_and_needs_no_locator()
    {
        var map = new MapBase(Plan(["mexico", "--cell-size", "0.5deg"]));

        Assert.DoesNotContain("Outside the frame", map.Layout.GridDescription.English);
        Assert.Null(map.Locator);
        Assert.Empty(map.Neighbours.Names);
    }

    [Fact]
    public void A_map_that_fills_its_frame_moves_over_for_the_locator() =>
        AssertHidesNothing(new MapBase(Plan(["mexico", "--bbox", "-102,21,-100.5,22", "--cell-size", "0.05deg"])));

    [Fact]
    public void Abroad_the_neighbours_are_the_rest_of_the_file_of_areas()
    {
        string areas = folder.GeoJson(
            "areas.geojson",
            ("\"name\":\"West\"", GdalPrograms.Box(6, 48, 10, 52)),
            ("\"name\":\"Home\"", GdalPrograms.Box(10, 50, 11, 51)),
            ("\"name\":\"Beyond\"", GdalPrograms.Box(15, 48, 16, 52)));
        string[] maps = ["--r", "0.4", "--p24", "10=80", "--mask", areas, "--where", "name=Home", "--cell-size", "0.1deg"];

        var map = new MapBase(Plan(maps, Choices.None.With(Setting.Areas, areas).With(Setting.Where, "name=Home")));
        Assert.Equal(["West"], map.Neighbours.Names);
        AssertHidesNothing(map);
    }

    [Fact]
    public void An_area_on_a_far_island_stays_in_the_table()
    {
        string areas = folder.GeoJson(
            "areas.geojson",
            ("\"name\":\"Costa\"", GdalPrograms.Box(-104.7, 18.6, -103.4, 19.6)),
            ("\"name\":\"Socorro\"", GdalPrograms.Box(-111.2, 18.6, -110.8, 19)));

        var plan = Plan(["mexico", "--where", "name=Colima", "--cell-size", "0.02deg"], Choices.None.With(Setting.Areas, areas));
        Assert.Equal(["Costa", "Socorro"], new MapBase(plan).Borders.Areas.Select(shown => shown.Area.Name));
    }

    private static void AssertHidesNothing(MapBase map)
    {
        var box = Assert.IsType<Locator>(map.Locator).Box;
        var points =
            from x in Enumerable.Range((int)box.Left, (int)box.Width)
            from y in Enumerable.Range((int)box.Top, (int)box.Height)
            select new SKPoint(x, y);
        Assert.DoesNotContain(points, map.Image.IsColoured);
    }

    private AtlasPlan Plan(string[] maps, Choices? choices = null)
    {
        Tool.Run(["maps", .. maps, "--durations", "60", "--return-periods", "10", "--out", folder["maps"]]).Succeeds();
        return AtlasInputs.Read(new((choices ?? Choices.None).With(Setting.Maps, folder["maps"])), new WarningLog());
    }
}
