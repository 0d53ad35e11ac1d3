using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using NetTopologySuite.Geometries;

namespace IdfRaster.Cli.Tests.Study;

public sealed class StateOutlineTests
{
    /// <summary>The gap is 29 km², or a two-hundredth of Colima.</summary>
    [Fact]
    public void A_gap_between_municipalities_leaves_no_hole_in_their_state()
    {
        using var folder = new TempFolder();
        string states = Repository.File("regions/mexico/states.geojson");
        GdalPrograms.Run(
            "ogr2ogr -dialect sqlite -sql",
            "SELECT ST_Difference(geometry, BuildMbr(-103.85, 19.05, -103.8, 19.1)), '06001' AS CVEGEO "
            + "FROM states WHERE name = 'Colima'",
            folder["areas.geojson"],
            states);
        var opener = new LayerOpener(null, new WarningLog());
        var areas = opener.OpenFeatures(folder["areas.geojson"], Setting.Mask);
        var inGap = new Point(-103.825, 19.075);

        var redrawn = StateOutlines.Along(Mask.Open(states, ["name=Colima"], opener)!, areas)!;

        Assert.False(areas.Features[0].Shape.Contains(inGap));
        Assert.True(Assert.Single(redrawn.Features).Shape.Contains(inGap));
    }
}
