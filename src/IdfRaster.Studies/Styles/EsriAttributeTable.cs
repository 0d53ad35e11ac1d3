using System.Text;
using IdfRaster.Gis.Storage;
using static System.FormattableString;

namespace IdfRaster.Studies.Styles;

/// <summary>
/// A classified layer's .vat.dbf, the dBASE III table in which Esri keeps the names of classes. Its columns are those that
/// GDAL's reader of such tables knows (gdal_rat_vat_dbf.cpp), with colours from 0 to 1.
/// </summary>
internal static class EsriAttributeTable
{
    private const int HeaderBytes = 32;
    private const int NameBytes = 11;

    /// <summary>Writes a row for each class that has cells. <paramref name="counts"/> is by class number, from 1.</summary>
    public static void Save(string layerPath, Legend legend, long[] counts)
    {
        var classes = legend.Classes.Select((entry, index) => (Number: index + 1, Label: legend.FullLabel(entry), entry.Colour))
            .Where(entry => counts[entry.Number] > 0)
            .ToList();
        int labelWidth = classes.Select(entry => Encoding.UTF8.GetByteCount(entry.Label)).Append(1).Max();
        Column[] columns =
        [
            new("Value", 'N', 9), new("Count", 'N', 18), new("Class_Name", 'C', checked((byte)labelWidth)),
            new("Red", 'N', 8, 6), new("Green", 'N', 8, 6), new("Blue", 'N', 8, 6),
        ];

        using var file = new BinaryWriter(StagedFile.Create(layerPath + ".vat.dbf"));
        WriteHeader(file, columns, classes.Count);
        foreach (var (number, label, colour) in classes)
        {
            // A row begins with a space, which says that it was not deleted.
            string padding = new(' ', labelWidth - Encoding.UTF8.GetByteCount(label));
            string shares = Invariant($"{colour.Red / 255.0:F6}{colour.Green / 255.0:F6}{colour.Blue / 255.0:F6}");
            file.Write(Encoding.UTF8.GetBytes(Invariant($" {number,9}{counts[number],18}{label}{padding}{shares}")));
        }

        file.Write((byte)0x1A);
        StagedFile.WriteAllText(layerPath + ".vat.cpg", "UTF-8");
    }

    private static void WriteHeader(BinaryWriter file, Column[] columns, int rows)
    {
        // The version, then 1 January 2000, so that the same map gives the same bytes.
        file.Write(new byte[] { 3, 100, 1, 1 });
        file.Write(rows);
        file.Write((ushort)((HeaderBytes * (1 + columns.Length)) + 1));
        file.Write((ushort)(1 + columns.Sum(column => column.Width)));
        file.Write(new byte[20]);
        foreach (var column in columns)
        {
            file.Write(Encoding.ASCII.GetBytes(column.Name.PadRight(NameBytes, '\0')));
            file.Write(new byte[] { (byte)column.Type, 0, 0, 0, 0, column.Width, column.Decimals });
            file.Write(new byte[14]);
        }

        file.Write((byte)'\r');
    }

    private sealed record Column(string Name, char Type, byte Width, byte Decimals = 0);
}
