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
}
