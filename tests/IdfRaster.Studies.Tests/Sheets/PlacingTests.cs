using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Books;
using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Tests.Sheets;

/// <summary>What goes where: labels on a map, blocks on pages, and layers in the short edition.</summary>
public sealed class PlacingTests
{
    [Fact]
    public void Labels_stay_in_the_frame_and_clear_of_each_other_and_of_their_symbol()
    {
        var random = new Random(6);
        var frame = SKRect.Create(300, 200);
        var space = new LabelSpace(frame);
        for (int trial = 0; trial < 500; trial++)
        {
            var symbol = new SKPoint(random.Next(300), random.Next(200));
            if (space.TakeBeside(symbol, 2, new SKSize(random.Next(10, 60), 8)) is not null)
            {
                Assert.False(space.Taken[^1].IntersectsWith(LabelSpace.Around(symbol, 4, 4)));
            }
        }

        Assert.InRange(space.Taken.Count, 50, 499);
        Assert.All(space.Taken, box => Assert.True(frame.Contains(box) && space.Taken.Count(box.IntersectsWith) == 1));
    }

    [Fact]
    public void Every_block_is_drawn_once_in_order_and_within_its_page()
    {
        var random = new Random(6);
        var room = new SKRect(0, 50, 100, 250);
        var drawn = new List<(int Index, float Top)>();
        Block[] blocks = [.. Enumerable.Range(0, 500).Select(index =>
            new Block(random.Next(40), (_, top) => drawn.Add((index, top))) { KeepsWithNext = random.Next(5) > 0 })];

        Block.Flow("", "", blocks, room).ForEach(page => page.Draw(null!, CancellationToken.None));
        Assert.Equal(Enumerable.Range(0, 500), drawn.Select(entry => entry.Index));
        Assert.All(drawn, entry => Assert.InRange(entry.Top, room.Top, room.Bottom - blocks[entry.Index].Height));
    }

    [Theory]
    [InlineData("5,60,120,1440", "2,5,10,20,25,50,100,500", "60,1440", "2,5,10,25,50,100")]
    [InlineData("5,30,120", "2,3,5,10,20,50,100,1000", "30,120", "2,5,10,20,50,100")]
    [InlineData("1440", "500", "1440", "500")]
    public void The_short_edition_takes_the_usual_layers_or_the_nearest(
        string minutes, string years, string chosenMinutes, string chosenYears)
    {
        string[] quantities = ["intensity", "depth"];
        var layers =
            from quantity in quantities
            from duration in minutes.Split(',').Select(int.Parse)
            from period in years.Split(',').Select(int.Parse)
            select new ManifestLayer("", quantity, duration, period, "mm", 1, 3, 2, 1, 9);

        var chosen = ShortEdition.RainOf(layers);
        Assert.All(chosen, layer => Assert.Equal("depth", layer.Quantity));
        Assert.Equal(chosenMinutes, string.Join(',', chosen.Select(layer => layer.DurationMin).Distinct()));
        Assert.Equal(chosenYears, string.Join(',', chosen.Select(layer => layer.ReturnPeriodYr).Distinct()));
    }
}
