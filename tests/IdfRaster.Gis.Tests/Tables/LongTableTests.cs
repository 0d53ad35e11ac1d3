using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Tests.Tables;

/// <summary>What saves memory on a long table must not change a letter of it.</summary>
public class LongTableTests
{
    [Fact]
    public void Packed_cells_come_back_as_they_were()
    {
        object[] cells = ["", "Peñón ÿþ 🌧", new StoredNumber(1001, "01001"), "", "19.5", new StoredNumber(-1e-7, "-1E-07")];
        byte[] packed = PackedCells.Pack(cells)!;

        Assert.Equal(cells, PackedCells.Unpack(packed));
        Assert.Equal([.. cells, ""], Enumerable.Range(0, cells.Length + 1).Select(column => PackedCells.At(packed, column)));
        Assert.Null(PackedCells.Pack(["a", new BrokenCell("#DIV/0!", false)]));
        Assert.Null(PackedCells.Pack([new StoredNumber(0.25, "25 %")]));
    }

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
