using System.Text;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tests.Tables;

/// <summary>Tables long enough to be decoded in many pieces, and to have their rows packed.</summary>
public sealed class LongTableTests : IDisposable
{
    private const int Rows = 100_000;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(65001, "\n")]
    [InlineData(1252, "\r\n")]
    [InlineData(1200, "\r")]
    [InlineData(1201, "\r\n")]
    public void Every_row_keeps_its_cells_and_its_line(int codePage, string lineEnd)
    {
        var lines = new List<string> { "nombre;lluvia;nota" };
        var expected = new List<string>();
        for (int row = 0; row < Rows; row++)
        {
            // One note is longer than a piece, and the only letter that tells the encoding comes late.
            string note = row switch { 50_000 => new string('x', 70_000), 99_000 => "Cañón – 2", _ => row % 3 == 0 ? "" : "a" };
            lines.AddRange(row % 9001 == 9000 ? ["", "# a comment"] : []);
            lines.Add($"E{row};{row % 7};{note}");
            expected.Add($"{lines.Count}:E{row}|{row % 7}|{note}".TrimEnd('|'));
        }

        lines.Add("Promedio;3");
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllText(folder["long.csv"], string.Join(lineEnd, lines), encoding);

        var table = new TableOpener(new TableSettings(), JobContext.Quiet()).Open(folder["long.csv"], TableShape.With(Role.Rain));
        Assert.Equal(expected, table.Rows.Select(row => $"{row.Line}:{string.Join('|', row.Cells)}"));
        Assert.Equal(Rows, table.Rows.Count);
        Assert.Equal([Rows / 9001, 1], table.Reading().SetAside.Select(rows => rows.Lines.Count));
    }
}
