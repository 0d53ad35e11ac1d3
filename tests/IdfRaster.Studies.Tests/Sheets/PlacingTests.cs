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
    [InlineData("chen-scaled", "5,10,15,30,60,120,360,720,1440", false, "60,1440")]
    [InlineData("chen-scaled", "5,10,15,30,60,120,360,720,1440", true, "5,10,15,30,60,120,360,720,1440")]
    [InlineData("chen-scaled", "30,60,1440,4320", false, "30,60,1440,4320")]
    [InlineData("bell", "5,10,15,30,60,120", false, "60,120")]
    public void The_short_edition_chooses_only_among_durations_that_nobody_chose(
        string method, string minutes, bool areNamed, string chosenMinutes)
    {
        const string Years = "2,5,10,25,50,100,200,500";
        string[] quantities = ["intensity", "depth"];
        var layers =
            from quantity in quantities
            from duration in minutes.Split(',').Select(int.Parse)
            from period in Years.Split(',').Select(int.Parse)
            select new ManifestLayer("", quantity, duration, period, "mm", 1, 3, 2, 1, 9);

        var chosen = new ShortEdition(layers, method, Choices.None.With(Setting.Durations, areNamed ? minutes : null)).Rain;
        Assert.All(chosen, layer => Assert.Equal("depth", layer.Quantity));
        Assert.Equal(chosenMinutes, string.Join(',', chosen.Select(layer => layer.DurationMin).Distinct()));
        Assert.Equal(Years, string.Join(',', chosen.Select(layer => layer.ReturnPeriodYr).Distinct()));
    }
}
