using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Tests.Tables;

/// <summary>What saves memory on a long table must not change a letter of it.</summary>
public class LongTableTests
{
    [Fact]
    public void Text_that_is_decoded_as_it_is_read_equals_text_that_is_decoded_whole()
    {
        byte[][] pieces = [[0xEF, 0xBB, 0xBF], [0xFF, 0xFE], [0xC3, 0xB1], [0xF1], [0xE2], [0x1A], "a,b\n"u8.ToArray(), [0x81]];
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            byte[] bytes = [.. random.GetItems(pieces, random.Next(6)).SelectMany(piece => piece)];
            using var reader = TextFile.SourceOf(bytes, "t.csv").Open();
            Assert.Equal(TextFile.Decode(bytes, "t.csv"), reader.ReadToEnd());
        }
    }
}
