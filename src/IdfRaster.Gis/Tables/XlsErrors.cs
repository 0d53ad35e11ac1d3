namespace IdfRaster.Gis.Tables;

/// <summary>
/// Finds the error cells of an xls file, which ExcelDataReader gives as empty. The records are those of [MS-XLS].
/// </summary>
internal sealed class XlsErrors
{
    private const int Formula = 0x0006;
    private const int End = 0x000A;
    private const int Password = 0x002F;
    private const int SheetEntry = 0x0085;
    private const int BooleanOrError = 0x0205;
    private const int Beginning = 0x0809;

    private readonly byte[] stream;
    private readonly List<int> sheetStarts = [];

    public XlsErrors(byte[] file)
    {
        stream = new CompoundFile(file).Read("Workbook", "Book") ?? [];

        // What follows a password is enciphered.
        foreach (var (type, body) in Records(0).TakeWhile(record => record.Type != Password))
        {
            if (type == SheetEntry && body is [_, _, _, _, _, 0, ..])
            {
                sheetStarts.Add(BitConverter.ToInt32(body));
            }
        }
    }

    /// <summary>A worksheet's error cells, by line.</summary>
    public ILookup<int, Cell> OfSheet(int index)
    {
        var cells = new List<Cell>();
        foreach (var (type, body) in index < sheetStarts.Count ? Records(sheetStarts[index]) : [])
        {
            byte? code = (type, body) switch
            {
                (BooleanOrError, [_, _, _, _, _, _, var typed, 1, ..]) => typed,
                (Formula, [_, _, _, _, _, _, 2, _, var result, _, _, _, 0xFF, 0xFF, ..]) => result,
                _ => null,
            };
            if (code is { } error)
            {
                cells.Add(new Cell(BitConverter.ToUInt16(body) + 1, BitConverter.ToUInt16(body[2..]), TextOf(error)));
            }
        }

        return cells.ToLookup(cell => cell.Line);
    }

    private static string TextOf(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#VALUE!",
    };

    /// <summary>The records of the section that starts here, without those of the charts inside it.</summary>
    private IEnumerable<(int Type, ArraySegment<byte> Body)> Records(int start)
    {
        int depth = 0;
        for (int at = start; at + 4 <= stream.Length;)
        {
            int type = BitConverter.ToUInt16(stream, at);
            int size = Math.Min(BitConverter.ToUInt16(stream, at + 2), stream.Length - at - 4);
            if (type == Beginning)
            {
                depth++;
            }
            else if (type == End && --depth <= 0)
            {
                yield break;
            }
            else if (depth == 1)
            {
                yield return (type, new ArraySegment<byte>(stream, at + 4, size));
            }

            at += 4 + size;
        }
    }

    internal readonly record struct Cell(int Line, int Column, string Text);
}
